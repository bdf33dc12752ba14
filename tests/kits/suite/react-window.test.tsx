import { fireEvent, render, screen } from '@testing-library/react';
import { List } from 'react-window';

const Row = ({ index, style, ariaAttributes }) => (
  <div style={style} {...ariaAttributes}>
    Row {index}
  </div>
);
const rows = () => screen.getAllByRole('listitem').map((row) => row.textContent);

test('only the rows in view are there, before and after a scroll', () => {
  render(
    <List
      rowComponent={Row}
      rowCount={10_000}
      rowHeight={50}
      rowProps={{}}
      overscanCount={0}
      style={{ height: 100 }}
    />,
  );
  expect(rows()).toEqual(['Row 0', 'Row 1']);
  fireEvent.scroll(screen.getByRole('list'), { target: { scrollTop: 5000 } });
  expect(rows()).toEqual(['Row 100', 'Row 101']);
});
