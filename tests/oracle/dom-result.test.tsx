/** @jest-environment jsdom */
import * as rtl from '@testing-library/react';
import * as furrow from 'furrow/dom';
import { format, plugins } from 'pretty-format-30';
import { createPortal } from 'react-dom';

const print = (value: unknown) => format(value, { plugins: [plugins.DOMElement] });

const Page = ({ count }: { count: number }) => (
  <main className="page" style={{ marginTop: 4 }}>
    You have {count} new {'<items>'}
    <a href="/cart?x=1">Cart</a>
    <img alt="" src="logo.png" />
    <textarea defaultValue="Note" disabled />
    <table>
      <tfoot>
        <tr className="sum">
          <td>Sum</td>
        </tr>
      </tfoot>
      <tbody>
        <tr>
          <th>Tea</th>
          <td>2</td>
        </tr>
      </tbody>
    </table>
    {createPortal(<p>Far</p>, document.body)}
  </main>
);

const texts = (nodes: ArrayLike<Node>) => Array.from(nodes, (node) => node.textContent);

test.each<[string, (result: any) => unknown]>([
  ['a snapshot of asFragment', (result) => print(result.asFragment())],
  [
    'baseElement',
    ({ baseElement }) => [baseElement.tagName, texts(baseElement.querySelectorAll('p'))],
  ],
  ['a link', (result) => result.getByRole('link').href],
  ['an image', ({ container }) => container.getElementsByTagName('img')[0].src],
  ['a class', ({ container }) => texts(container.getElementsByClassName('sum'))],
  ['rows', (result) => texts(result.getByRole('table').rows)],
  ['cells', (result) => texts(result.getByText('Tea').closest('tr').cells)],
  ['order', ({ getByText }) => getByText('Sum').compareDocumentPosition(getByText('Tea'))],
])('%s reads as in Testing Library', (_name, read) => {
  const expected = read(rtl.render(<Page count={1} />));
  rtl.cleanup();
  expect(read(furrow.render(<Page count={1} />))).toEqual(expected);
});

test('asFragment gives a copy that later renders leave alone', async () => {
  const { asFragment, update } = await furrow.renderAndWait(<Page count={1} />);
  const first = asFragment();
  expect(asFragment()).toEqual(first);
  update({ count: 2 });
  expect(asFragment()).not.toEqual(first);
});
