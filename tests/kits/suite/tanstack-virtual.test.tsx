import { fireEvent, render, screen } from '@testing-library/react';
import { useRef } from 'react';
import { useVirtualizer } from '@tanstack/react-virtual';

// No page here lays anything out, so the list's box is given a size.
const clientHeight = Object.getOwnPropertyDescriptor(Element.prototype, 'clientHeight')!;
beforeAll(() => void Object.defineProperty(Element.prototype, 'clientHeight', { get: () => 100 }));
afterAll(() => void Object.defineProperty(Element.prototype, 'clientHeight', clientHeight));

function Rows() {
  const box = useRef<HTMLUListElement>(null);
  const list = useVirtualizer({
    count: 10_000,
    getScrollElement: () => box.current,
    estimateSize: () => 50,
    overscan: 0,
  });
  return (
    <ul ref={box}>
      {list.getVirtualItems().map(({ index }) => (
        <li key={index}>Row {index}</li>
      ))}
    </ul>
  );
}

const rows = () => screen.getAllByRole('listitem').map((row) => row.textContent);

test('only the rows in view are there, before and after a scroll', () => {
  render(<Rows />);
  expect(rows()).toEqual(['Row 0', 'Row 1']);
  fireEvent.scroll(screen.getByRole('list'), { target: { scrollTop: 5000 } });
  expect(rows()).toEqual(['Row 100', 'Row 101']);
});
