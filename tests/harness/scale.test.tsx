import { render } from 'furrow/dom';
import { memo, type ReactElement } from 'react';

const Level = ({ left }: { left: number }): ReactElement => (
  <div>{left > 1 ? <Level left={left - 1} /> : 'bottom'}</div>
);
const Row = memo(({ index }: { index: number }) => <li>{index}</li>);
const list = (indexes: number[]) => (
  <ul>
    {indexes.map((index) => (
      <Row key={index} index={index} />
    ))}
  </ul>
);

it('handles 500 levels', () => {
  const { root, debug, toJSON } = render(<Level left={500} />);
  expect(root.find(Level)).toHaveLength(500);
  expect(root.findAt('div', 'last').parent).toHaveProp('left', 1);
  expect(root).toContainNode('bottom');
  expect(debug({ log: false }).match(/<div>/g)).toHaveLength(500);
  expect(JSON.stringify(toJSON())).toContain('bottom');
});

it('handles 20,000 siblings', () => {
  const indexes = Array.from({ length: 20_000 }, (_, index) => index);
  const { root, debug, rerender } = render(list(indexes));
  const rows = root.find(Row);
  expect(rows).toHaveLength(20_000);
  expect(debug({ log: false }).split('\n')).toHaveLength(60_002);

  rerender(list(indexes.slice(1)));
  expect(rows.filter((row) => row.parent === root)).toHaveLength(19_999);
  expect(() => root.findOne('li')).toThrow('… and 19979 more');
});
