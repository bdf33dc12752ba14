/** A file that loads Testing Library has a page that follows jsdom. `furrow/dom` stays the browser. */
import * as matchers from 'furrow/compat/rtl/matchers';
import * as library from 'furrow/compat/rtl/pure';
import userEvent from 'furrow/compat/user-event';

import { environment } from '../pages';
import { answerOf, chromium, holdFurrowToChromium, names } from './browser/compare';

afterEach(library.cleanup);

holdFurrowToChromium(false);

// jsdom cannot open a modal dialog at all.
const canRun = (name: string) => environment !== 'jsdom' || !name.includes('behind a modal dialog');

// What jest-dom makes of a style depends on the DOM, and on its version.
it.each(names.filter((name) => canRun(name) && !name.includes('toHaveStyle')))(
  'Testing Library is not: %s',
  async (name) => {
    expect(await answerOf({ ...library, userEvent, matchers }, name)).not.toEqual(chromium[name]);
  },
);
