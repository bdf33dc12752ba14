/**
 * @jest-environment jsdom
 */
import * as testingLibrary from '@testing-library/react';
import { render } from 'furrow/dom';
import { lazy, Suspense } from 'react';

import { itUnderNode } from '../pages';

const Chart = () => <p>real</p>;

// React DOM has loaded, and has rendered, before Furrow first meets it.
const early = testingLibrary.render(<Chart />).container.textContent;
testingLibrary.cleanup();

it("stubs in Furrow's root, and leaves real what Testing Library renders meanwhile", async () => {
  const Late = lazy(async () => ({ default: Chart }));
  const page = (
    <Suspense>
      <Chart />
      <Late />
    </Suspense>
  );
  const ours = render(page, { stub: [Chart, Late] });
  const theirs = testingLibrary.render(page);

  expect(await testingLibrary.findAllByText(theirs.container, 'real')).toHaveLength(2);
  expect(ours.toJSON()).toBeNull();
  expect(early).toBe('real');
});

itUnderNode('a browser cannot load a module again')(
  'stubs with a second copy of React DOM and of Furrow',
  () => {
    const first = render(<Chart />, { stub: [Chart] });
    jest.resetModules();
    const second = require('furrow/dom').render(<Chart />, { stub: [Chart] });
    first.rerender(<Chart key="again" />);

    expect(second.root.type).toBe(Chart);
    expect(document.body.textContent).toBe('');
  },
);
