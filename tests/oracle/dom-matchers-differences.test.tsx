/** @jest-environment jsdom */
import type { ReactNode } from 'react';

import { renderBoth, type Claim } from './markup/both';

/** The claim is made of the last element, or of a form. jest-dom says the opposite. */
const DIFFERENCES: [string, ReactNode, Claim, holds: boolean][] = [
  [
    'a child can undo visibility',
    <p style={{ visibility: 'hidden' }}>
      <b style={{ visibility: 'visible' }} />
    </p>,
    ['toBeVisible'],
    true,
  ],
  ['a closed details element shows', <details />, ['toBeVisible'], true],
  [
    'a colour may go by its name',
    <p style={{ color: 'red' }} />,
    ['toHaveStyle', { color: 'red' }],
    true,
  ],
  ['a number stands for pixels', <p style={{ width: 5 }} />, ['toHaveStyle', { width: 5 }], true],
  ['a value that is no CSS matches nothing', <p />, ['toHaveStyle', { width: 'wide' }], false],
  ['a value of 0 is a value', <input type="number" defaultValue={0} />, ['toHaveValue'], true],
  ['an empty selection is no value', <select multiple />, ['toHaveValue'], false],
  ['a switch may be required', <p role="switch" aria-required />, ['toBeRequired'], true],
  ['an empty aria-invalid is false', <p aria-invalid={'' as 'false'} />, ['toBeInvalid'], false],
  [
    'a lone radio button gives its value only if checked',
    <form>
      <input type="radio" name="a" value="b" />
    </form>,
    ['toHaveFormValues', { a: 'b' }],
    false,
  ],
];

test.each(DIFFERENCES)('unlike in jest-dom, %s', (_, markup, claim, holds) => {
  const { ours, theirs, nodes } = renderBoth(markup);
  const place = claim[0] === 'toHaveFormValues' ? 0 : nodes.length - 1;
  expect([ours.holds(place, claim), theirs.holds(place, claim)]).toEqual([holds, !holds]);
});
