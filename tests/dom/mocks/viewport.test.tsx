import { cleanup, mockViewport, render, screen } from 'furrow/dom';
import { useEffect, useState, useSyncExternalStore } from 'react';

import { itUnderNode } from '../../pages';

function Menu() {
  const [list] = useState(() => window.matchMedia('(min-width: 600px)'));
  const isWide = useSyncExternalStore(
    (notify) => {
      list.addEventListener('change', notify);
      return () => list.removeEventListener('change', notify);
    },
    () => list.matches,
  );
  return <nav>{isWide ? 'Tabs' : 'Drawer'}</nav>;
}

it('renders what a change of the width causes', () => {
  const viewport = mockViewport({ width: 400 });
  render(<Menu />);
  expect(screen.getByRole('navigation')).toHaveTextContent('Drawer');
  viewport.set({ width: 600 });
  expect(screen.getByRole('navigation')).toHaveTextContent('Tabs');
});

it('gives the window its size, and sends `resize` only when that changes', () => {
  const viewport = mockViewport({ width: 400, height: 700 });
  const sizes: number[][] = [];
  function Size() {
    useEffect(() => {
      const note = () =>
        sizes.push([innerWidth, innerHeight, document.documentElement.clientWidth]);
      window.addEventListener('resize', note);
      return () => window.removeEventListener('resize', note);
    }, []);
    return null;
  }
  render(<Size />);
  viewport.set({ width: 900 });
  viewport.set({ width: 900, colorScheme: 'dark' });
  expect(sizes).toEqual([[900, 700, 900]]);
});

it.each([
  ['(max-width: 399.95px)', false],
  ['screen and (max-width: 25em)', true],
  ['(300px <= width < 400px)', false],
  ['(orientation: portrait)', true],
  ['print, (prefers-color-scheme: dark)', true],
  ['(prefers-color-scheme: light)', false],
  ['(prefers-reduced-motion)', true],
  ['(prefers-reduced-motion: no-preference)', false],
  ['not all and (min-width: 500px)', true],
  ['(min-width 1px)', false],
])('answers %s with %s', (query, answer) => {
  mockViewport({ width: 400, height: 700, colorScheme: 'dark', reducedMotion: true });
  expect(matchMedia(query).matches).toBe(answer);
});

it('tells each kind of listener, and only of an answer that has changed', () => {
  const viewport = mockViewport();
  const list = matchMedia('(prefers-color-scheme: dark)');
  const heard: string[] = [];
  const note = (name: string) => (event: Event) =>
    heard.push(`${name} ${(event as MediaQueryListEvent).matches}`);
  const [removed, aborted] = [note('removed'), new AbortController()];
  list.addListener(note('old'));
  list.addEventListener('change', { handleEvent: note('once') }, { once: true });
  list.addEventListener('change', note('aborted'), { signal: aborted.signal });
  list.addEventListener('change', removed);
  list.onchange = note('handler');
  list.removeEventListener('change', removed);
  aborted.abort();

  viewport.set({ width: 300 });
  viewport.set({ colorScheme: 'dark' });
  viewport.set({ colorScheme: 'light' });

  expect(heard).toEqual(['old true', 'once true', 'handler true', 'old false', 'handler false']);
});

it("throws a listener's error, once the others have heard", () => {
  const viewport = mockViewport({ width: 400 });
  matchMedia('(min-width: 500px)').addListener(() => {
    throw new Error('No room');
  });
  render(<Menu />);
  expect(() => viewport.set({ width: 900 })).toThrow('No room');
  expect(screen.getByRole('navigation')).toHaveTextContent('Tabs');
});

itUnderNode('a browser has no stand-in page')('has `@media` agree on the stand-in page', () => {
  const viewport = mockViewport({ width: 400 });
  const css = `@media (max-width: 500px), (prefers-color-scheme: dark) { p { display: none } }`;
  const { root } = render(
    <div>
      <style>{css}</style>
      <p>Aside</p>
    </div>,
    { renderer: 'furrow' },
  );
  expect(root.findOne('p')).not.toBeVisible();
  viewport.set({ width: 900 });
  expect(root.findOne('p')).toBeVisible();
  viewport.set({ colorScheme: 'dark' });
  expect(root.findOne('p')).not.toBeVisible();
});

it('ends with its test, and puts back what was there', () => {
  const look = () =>
    ['document', 'matchMedia', 'innerWidth'].map((name) => Reflect.get(globalThis, name));
  const before = look();
  const viewport = mockViewport({ width: 400, colorScheme: 'dark' });
  expect(mockViewport({ height: 500 })).toBe(viewport);
  const list = matchMedia('(prefers-color-scheme: dark) and (width: 400px)');
  const listener = jest.fn();
  list.addListener(listener);
  expect(list.matches).toBe(true);

  cleanup();

  expect(look().map((value, at) => value === before[at])).toEqual([true, true, true]);
  expect(() => viewport.set({ width: 1 })).toThrow('Call `mockViewport` in each test');
  mockViewport({ width: 400 });
  expect([list.matches, listener.mock.calls]).toEqual([false, []]);
});

it.each([
  [{ width: '900px' }, '`width` must be a number of pixels, 0 or more, but it is the string'],
  [{ height: NaN }, '`height` must be a number'],
  [{ colorScheme: 'blue' }, "one of 'light', 'dark'"],
  [{ widht: 9 }, 'knows no `widht`'],
  [900, 'but got the number 900'],
])('refuses %j', (options, message) => {
  expect(() => mockViewport(options as never)).toThrow(message);
  expect(() => mockViewport().set(options as never)).toThrow(message);
});

it.each([
  ['matchMedia', 'window.matchMedia is not a function', 'mockViewport'],
  ['ResizeObserver', 'ResizeObserver is not defined', 'mockLayout'],
  ['IntersectionObserver', 'view.IntersectionObserver is not a constructor', 'mockLayout'],
])('names the mock for a missing %s', (name, message, mock) => {
  // happy-dom has all three.
  const original = Reflect.get(globalThis, name);
  const quiet = jest.spyOn(console, 'error').mockImplementation(() => {});
  if (original) Reflect.set(globalThis, name, undefined);
  function Broken(): never {
    throw new TypeError(message);
  }
  try {
    expect(() => render(<Broken />)).toThrow(`Call \`${mock}()\` from 'furrow/dom'`);
  } finally {
    quiet.mockRestore();
    if (original) Reflect.set(globalThis, name, original);
  }
});
