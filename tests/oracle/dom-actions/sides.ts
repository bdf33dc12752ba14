/** Furrow with no DOM, and its oracle on jsdom, behind one face. */
import { replaceGlobal } from 'furrow';
import * as furrow from 'furrow/dom';
import type { ReactElement } from 'react';

export interface Side {
  user: any;
  fireEvent: any;
  act: (work: () => Promise<void>) => PromiseLike<void>;
  /** The element with this id, as the side's own actions take it. */
  get: (id: string) => any;
  /** The id of the element that has the focus. */
  focused: () => string;
  File: typeof File;
}

export type Script<Result> = (side: Side) => Promise<Result>;

export async function onFurrow<Result>(ui: ReactElement, script: Script<Result>): Promise<Result> {
  const page = furrow.render(ui).container.domNode!.ownerDocument;
  try {
    return await script({
      user: furrow.userEvent.setup(),
      fireEvent: furrow.fireEvent,
      act: furrow.act,
      get: (id) => page.getElementById(id),
      focused: () => page.activeElement!.id,
      File,
    });
  } finally {
    furrow.cleanup();
  }
}

const { window } = new (require('jsdom').JSDOM)('<!doctype html>', { pretendToBeVisual: true });

/** The globals are there only while the oracle runs. */
function installWindow(): () => void {
  const restores = ['window', 'document', 'navigator', 'FormData', 'Node', 'HTMLElement'].map(
    (name) => replaceGlobal(name, window[name]),
  );
  return () => restores.forEach((restore) => restore());
}

const restore = installWindow();
const library = require('@testing-library/react/pure');
const userEvent = require('@testing-library/user-event').default;
restore();
// Once loaded, React DOM reads `window.event` at each async transition, whichever renderer began it.
// user-event looks at `window.navigator` after each test.
replaceGlobal('window', { navigator: {} });

export async function onOracle<Result>(ui: ReactElement, script: Script<Result>): Promise<Result> {
  const uninstall = installWindow();
  try {
    library.render(ui);
    return await script({
      user: userEvent.setup({ delay: null }),
      fireEvent: library.fireEvent,
      act: library.act,
      get: (id) => window.document.getElementById(id),
      focused: () => window.document.activeElement.id,
      File: window.File,
    });
  } finally {
    library.cleanup();
    uninstall();
  }
}
