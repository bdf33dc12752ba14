/** Real style sheets, sizes and observers. */
import { cleanup, mockViewport, render, screen, userEvent, waitFor } from 'furrow/dom';
import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';

afterEach(() => void vi.useRealTimers());

function styled(css: string) {
  render(
    <main>
      <style>{css}</style>
      <button className="pay" style={{ fontSize: 10 }}>
        Pay
      </button>
    </main>,
  );
  return screen.getByText('Pay', { includeHiddenElements: true });
}

test.each([
  '@layer base { main { & > .pay { display: none } } }',
  'main { container-type: inline-size; width: 90px } @container (width < 100px) { .pay { visibility: hidden } }',
  '@import url("data:text/css,"); main:has(.pay) { --shown: none; display: var(--shown) }',
])('a button is hidden by %s', (css) => {
  expect(styled(css)).not.toBeVisible();
  expect(screen.queryByRole('button')).toBeNull();
});

test.each(['none', 'all 9s'])(
  '`toHaveStyle` resolves values, with the transition %s',
  (transition) => {
    const pay = styled(`.pay { color: #f00; padding: 2em; width: 50%; transition: ${transition} }`);
    expect(pay).toHaveStyle({ color: 'red', padding: '20px', width: '50%' });
    for (const wrong of [
      { color: 'blue' },
      { padding: '1em' },
      { width: '40%' },
      { colr: 'red' },
      { color: 'rde' },
    ]) {
      expect(() => expect(pay).toHaveStyle(wrong)).toThrow();
    }
    expect(pay).toHaveStyle({ color: 'rgb(255, 0, 0)' });
    expect(document.getAnimations()).toEqual([]);
  },
);

test('a sheet keeps the pointer away', async () => {
  await expect(userEvent.click(styled('main { pointer-events: none }'))).rejects.toThrow(
    'pointer-events',
  );
});

function Gauge({ width }: { width: string }) {
  const [box, [size, setSize]] = [useRef<HTMLDivElement>(null), useState(0)];
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setSize(entry!.contentRect.width));
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} style={{ width, fontSize: 10 }}>
      {size}
    </div>
  );
}

test.each(['real', 'fake'])(
  'a real `ResizeObserver` is waited for, on %s timers',
  async (timers) => {
    if (timers === 'fake') vi.useFakeTimers();
    const { rerender } = render(<Gauge width="5em" />);
    expect(await screen.findByText('50')).toBeVisible();
    rerender(<Gauge width="7em" />);
    expect(await screen.findByText('70')).toBeVisible();
  },
);

function Navigation() {
  const list = matchMedia('(width < 500px)');
  const isNarrow = useSyncExternalStore(
    (tell) => (
      list.addEventListener('change', tell),
      () => list.removeEventListener('change', tell)
    ),
    () => list.matches,
  );
  return (
    <nav>
      <style>{'@media (width < 500px) { h1 { display: none } }'}</style>
      <p>{isNarrow ? 'Drawer' : 'Tabs'}</p>
      <h1>Extras</h1>
    </nav>
  );
}

test("`matchMedia` and `@media` follow Vitest's viewport", async ({ onTestFinished }) => {
  onTestFinished(() => page.viewport(1024, 768));
  render(<Navigation />);
  expect(screen.getByRole('heading')).toBeVisible();
  await page.viewport(400, 600);
  await waitFor(() => expect(screen.getByRole('paragraph')).toHaveTextContent('Drawer'));
  expect(screen.queryByRole('heading')).toBeNull();
});

test('`matchMedia` and `@media` follow `mockViewport`, which tells of each change once', async () => {
  const viewport = mockViewport({ width: 400 });
  render(<Navigation />);
  expect(screen.getByRole('paragraph')).toHaveTextContent('Drawer');
  expect(screen.queryByRole('heading')).toBeNull();
  const onResize = vi.fn();
  addEventListener('resize', onResize);
  viewport.set({ width: 800 });
  expect(screen.getByRole('heading')).toBeVisible();
  await new Promise(requestAnimationFrame);
  cleanup();
  expect(innerWidth).toBe(1024);
  await new Promise(requestAnimationFrame);
  expect(onResize).toHaveBeenCalledOnce();
});
