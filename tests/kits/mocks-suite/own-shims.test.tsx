import { render, screen } from '@testing-library/react';
import { mockLayout, mockViewport } from 'furrow/dom';
import { useEffect, useRef, useState } from 'react';

import './quiet';

// As Jest's manual has it: writable, but not configurable.
const shim = () => ({ matches: false });
Object.defineProperty(window, 'matchMedia', { writable: true, value: shim });
Object.defineProperty(HTMLElement.prototype, 'offsetWidth', { configurable: true, value: 7 });

function Gauge({ width }) {
  const ref = useRef<HTMLOutputElement>(null);
  const [measured, setMeasured] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(() => setMeasured(ref.current!.offsetWidth));
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <output ref={ref} style={{ width }}>
      {measured}
    </output>
  );
}

test("the mocks go before a project's own shims", async () => {
  mockViewport({ width: 400 });
  mockLayout();
  expect(matchMedia('(max-width: 400px)').matches).toBe(true);
  const { rerender } = render(<Gauge width={30} />);
  expect(screen.getByRole('status')).toHaveTextContent('30');
  rerender(<Gauge width={40} />);
  expect(await screen.findByText('40')).toBeInTheDocument();
});

test('the mocks last until the tree is unmounted', () => {
  function Listener() {
    useEffect(() => () => matchMedia('print').removeListener(() => {}), []);
    return <p>Listening</p>;
  }
  mockViewport({ width: 400 });
  render(<Listener />);
  expect(screen.getByText('Listening')).toBeInTheDocument();
});

test('the shims are back in the next test', () => {
  expect([window.matchMedia, document.body.offsetWidth, innerWidth]).toEqual([shim, 7, 1024]);
});

test('`@media` agrees on the stand-in, and jsdom goes on ignoring it', () => {
  const viewport = mockViewport({ width: 900 });
  render(
    <p>
      <style>{'@media (max-width: 500px) { p { display: none } }'}</style>
    </p>,
  );
  expect(screen.queryAllByRole('paragraph')).toHaveLength(1);
  viewport.set({ width: 400 });
  const isStandIn = navigator.userAgent.includes('Furrow');
  expect(screen.queryAllByRole('paragraph')).toHaveLength(isStandIn ? 0 : 1);
});
