/** @jest-environment jsdom */

import { renderBoth, type Claim } from './markup/both';
import { forAll, randomMarkup } from './markup/random-markup';

const markup = randomMarkup({
  containers: 'a button dialog div fieldset form h1 label legend p span'.split(' '),
  props: {
    hidden: [true],
    className: ['big', 'big  red'],
    style: [{ display: 'none' }, { visibility: 'hidden' }, { opacity: 0 }, { margin: '1px 2px' }],
    title: ['Oat'],
    'aria-label': ['Oat'],
    'aria-invalid': [true, false, 'spelling'],
    'aria-required': [true, false],
  },
  texts: ['Oat', ' rye ', 'Oat\n rye', '7'],
  inputTypes: 'checkbox email number radio submit text'.split(' '),
});

/** Claims, each with a selector for the elements that jest-dom lets it be made of. */
const CLAIMS: [string, Claim][] = [
  ['*', ['toBeVisible']],
  [':not(button *)', ['toBeDisabled']],
  ['*', ['toBeEmptyDOMElement']],
  ['*', ['toBeRequired']],
  ['*', ['toBeInvalid']],
  ['*', ['toHaveAttribute', 'title', 'Oat']],
  ['*', ['toHaveClass', 'red big']],
  ['*', ['toHaveTextContent', 'Oat rye']],
  ['*', ['toHaveAccessibleName', /Oat/]],
  ['*', ['toHaveAccessibleDescription']],
  ['*', ['toHaveStyle', { marginLeft: '2px' }]],
  ['input, select', ['toHaveRole', 'textbox']],
  ['[type=checkbox], [type=radio]', ['toBeChecked']],
  ['[type=number], [type=text], select:not([multiple]), textarea', ['toHaveValue']],
  ['[type=number], [type=text], select, textarea', ['toHaveValue', '7']],
  ['[type=number]', ['toHaveValue', 7]],
  ['[type=number], [type=text], select, textarea', ['toHaveDisplayValue', /Oat/]],
];

test('each matcher passes where that of jest-dom does', () => {
  forAll(markup, 15, (element) => {
    const { ours, theirs, nodes } = renderBoth(element);
    for (const [place, node] of nodes.entries()) {
      const claims = CLAIMS.filter(([selector]) => node.matches(selector)).map(
        ([, claim]) => claim,
      );
      const differing = claims.filter(
        (claim) => ours.holds(place, claim) !== theirs.holds(place, claim),
      );
      expect({ place, differing }).toEqual({ place, differing: [] });
    }
  });
});
