import useMediaQuery from '@mui/material/useMediaQuery';
import { useVirtualizer } from '@tanstack/react-virtual';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { mockLayout, mockViewport } from 'furrow/dom';
import { useRef } from 'react';
import { useInView } from 'react-intersection-observer';
import { Line, LineChart, ResponsiveContainer } from 'recharts';

import './quiet';

test("MUI's useMediaQuery follows the viewport", () => {
  function Menu() {
    const isWide = useMediaQuery('(min-width:600px)');
    const isDark = useMediaQuery('(prefers-color-scheme: dark)');
    return <nav>{`${isWide ? 'Tabs' : 'Drawer'} by ${isDark ? 'night' : 'day'}`}</nav>;
  }
  const viewport = mockViewport({ width: 400, colorScheme: 'dark' });
  render(<Menu />);
  expect(screen.getByRole('navigation')).toHaveTextContent('Drawer by night');
  viewport.set({ width: 900, colorScheme: 'light' });
  expect(screen.getByRole('navigation')).toHaveTextContent('Tabs by day');
});

test("Recharts' ResponsiveContainer fills its parent, and follows it", async () => {
  const layout = mockLayout({ figure: { width: 600, height: 300 } });
  render(
    <figure>
      <ResponsiveContainer width="100%" height="50%">
        <LineChart data={[{ sales: 1 }, { sales: 3 }]}>
          <Line dataKey="sales" isAnimationActive={false} />
        </LineChart>
      </ResponsiveContainer>
    </figure>,
  );
  expect(screen.getByRole('application')).toHaveAttribute('viewBox', '0 0 600 150');
  layout.set(screen.getByRole('figure'), { width: 400 });
  expect(screen.getByRole('application')).toHaveAttribute('viewBox', '0 0 400 150');
  const curve = () => document.querySelector('.recharts-line-curve')?.getAttribute('d');
  await waitFor(() => expect(curve()).toMatch(/L395,/));
});

test('TanStack Virtual shows the rows that fit, by their measured height', () => {
  function Rows() {
    const box = useRef<HTMLUListElement>(null);
    const list = useVirtualizer({
      count: 10_000,
      getScrollElement: () => box.current,
      estimateSize: () => 50,
      overscan: 0,
    });
    return (
      <ul ref={box} style={{ height: 100 }}>
        {list.getVirtualItems().map(({ index }) => (
          <li key={index} data-index={index} ref={list.measureElement}>
            {index}
          </li>
        ))}
      </ul>
    );
  }
  const rows = () => screen.getAllByRole('listitem').map((row) => Number(row.textContent));
  const layout = mockLayout({ li: { height: 50 } });
  render(<Rows />);
  expect(rows()).toEqual([0, 1]);
  layout.set(screen.getByRole('list'), { height: 200 });
  expect(rows()).toEqual([0, 1, 2, 3]);
  layout.set(screen.getByText('0'), { height: 150 });
  expect(rows()).toEqual([0, 1]);
  fireEvent.scroll(screen.getByRole('list'), { target: { scrollTop: 5100 } });
  expect(rows()).toEqual([100, 101, 102, 103]);
});

test('react-intersection-observer sees what is revealed', () => {
  function Picture({ name }) {
    const { ref, inView } = useInView({ threshold: 0.5, rootMargin: '20px' });
    return <img ref={ref} alt={name} src={inView ? 'full.png' : 'blur.png'} />;
  }
  const sources = () => screen.getAllByRole('img').map((image) => image.getAttribute('src'));
  const layout = mockLayout();
  render(
    <>
      <Picture name="Sea" />
      <Picture name="Hill" />
    </>,
  );
  expect(sources()).toEqual(['blur.png', 'blur.png']);
  layout.reveal(screen.getByAltText('Hill'));
  expect(sources()).toEqual(['blur.png', 'full.png']);
  layout.conceal(screen.getByAltText('Hill'));
  expect(sources()).toEqual(['blur.png', 'blur.png']);
});
