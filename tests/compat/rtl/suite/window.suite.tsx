import { render, screen } from '@testing-library/react';

import { mocks, sleep } from './runner';

// Under Vitest, jsdom's globals take any value.
const READ_ONLY = ['crypto', 'document', 'history', 'localStorage', 'navigator', 'top', 'window'];
const isJest = !process.env['VITEST'];

test.each(isJest ? READ_ONLY : ['document'])('a write to `%s` is ignored under Jest', (name) => {
  const before: unknown = Reflect.get(globalThis, name);
  Object.assign(globalThis, { [name]: {} });
  const isIgnored = Reflect.get(globalThis, name) === before;
  Object.assign(globalThis, { [name]: before });
  expect(isIgnored).toBe(isJest);
});

test('fake timers move `performance`', () => {
  mocks.useFakeTimers();
  mocks.advanceTimersByTime(5);
  expect(performance.now()).toBe(5);
});

test("the page keeps its addresses when a mock takes `URL`'s place", () => {
  const Real = URL;
  Object.assign(globalThis, { URL: { createObjectURL: () => 'blob:1' } });
  try {
    render(<a href="/tea">Tea</a>);
    expect([screen.getByText<HTMLAnchorElement>('Tea').pathname, location.pathname]).toEqual([
      '/tea',
      '/',
    ]);
  } finally {
    globalThis.URL = Real;
  }
});

test("a blob's `arrayBuffer` can be made of a `FileReader`", async () => {
  const blob = new Blob(['tea']);
  blob.arrayBuffer = () =>
    new Promise((resolve) => {
      const reader = new FileReader();
      reader.onload = () => resolve(reader.result as ArrayBuffer);
      reader.readAsArrayBuffer(blob);
    });
  expect((await blob.arrayBuffer()).byteLength).toBe(3);
});

test('the navigator has what browser detection reads', () => {
  const { appCodeName, hardwareConcurrency, plugins, productSub } = navigator;
  expect([appCodeName, productSub, navigator.javaEnabled()]).toEqual([
    'Mozilla',
    '20030107',
    false,
  ]);
  expect([Array.from(plugins), hardwareConcurrency > 0]).toEqual([[], true]);
});

test.each(['console', 'setTimeout', 'XMLHttpRequest'])(
  'a frame takes a `%s` of its own',
  (name) => {
    render(<iframe title="Preview" />);
    const frame = screen.getByTitle<HTMLIFrameElement>('Preview').contentWindow!;
    const own = mocks.fn();
    Object.assign(frame, { [name]: own });
    expect(Reflect.get(frame, name)).toBe(own);
    expect(Reflect.get(window, name)).not.toBe(own);
  },
);

test('an upgraded element is connected, though an earlier callback throws', async () => {
  const heard: string[] = [];
  const onError = (event: ErrorEvent) => {
    event.preventDefault();
    heard.push(event.message);
  };
  render(<div dangerouslySetInnerHTML={{ __html: '<tea-cup size="9"></tea-cup>' }} />);
  window.addEventListener('error', onError);
  customElements.define(
    'tea-cup',
    class extends HTMLElement {
      static observedAttributes = ['size'];
      attributeChangedCallback() {
        throw new Error('Too big');
      }
      connectedCallback() {
        heard.push('connected');
      }
    },
  );
  await sleep(0);
  window.removeEventListener('error', onError);
  expect(heard).toEqual(['Too big', 'connected']);
});
