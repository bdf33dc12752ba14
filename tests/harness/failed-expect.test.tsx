import { render } from 'furrow/dom';
import { create } from 'furrow/compat/react-test-renderer';
import { stripVTControlCharacters } from 'node:util';

import { thrown } from '../thrown';

const list = (
  <ul>
    <li>rye</li>
    <li>oat</li>
  </ul>
);
const failure = (assertion: () => void) => stripVTControlCharacters(thrown(assertion).message);

it.each([
  ['elements', (): unknown[] => render(list).root.find('li')],
  ['test nodes', (): unknown[] => create(list).root.findAllByType('li')],
])("shows %s as JSX in the diff of Jest's own matchers", (_, find) => {
  const [rye, oat] = find();
  expect(failure(() => expect([rye]).toEqual([]))).toMatch(/<li>\s+\+\s+rye/);
  expect(failure(() => expect(rye).toBe(oat))).toMatch(/-\s+oat\s+\+\s+rye/);
});
