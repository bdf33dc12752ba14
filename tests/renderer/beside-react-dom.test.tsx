/** @jest-environment jsdom */
import { cleanup, render } from 'furrow/dom';
import { createRoot } from 'furrow/renderer';
import { act, createContext, useContext, useEffect, useState } from 'react';
import { createRoot as createDomRoot } from 'react-dom/client';

import { Broken, shown, watchConsole } from '../conformance/react/fixtures';

watchConsole();
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const Theme = createContext('none');

function Label({ onMount }: { onMount?: () => void }) {
  const [suffix, setSuffix] = useState('');
  useEffect(() => {
    setSuffix('!');
    onMount?.();
  }, [onMount]);
  return useContext(Theme) + suffix;
}

const themed = (value: string, onMount?: () => void) => (
  <Theme value={value}>
    <Label {...(onMount && { onMount })} />
  </Theme>
);

test('one act flushes both renderers, which share a context and set each other off', () => {
  const node = document.createElement('div');
  const [first, dom, last] = [createRoot(), createDomRoot(node), createRoot()];
  const renderLast = () => last.render(themed('c'));
  act(() => first.render(themed('a', () => dom.render(themed('b', renderLast)))));
  expect([shown(first.container), node.textContent, shown(last.container)]).toEqual([
    'a!',
    'b!',
    'c!',
  ]);
});

test('closing a leaked act mends it for react-dom too', () => {
  render(<p />);
  void act(() => new Promise<void>(() => {})).then(() => {});
  cleanup();

  const node = document.createElement('div');
  act(() => createDomRoot(node).render(themed('a')));
  expect(node.textContent).toBe('a!');
});

test('an uncaught error does not go through the window', () => {
  const onError = jest.fn();
  window.addEventListener('error', onError);
  expect(() => render(<Broken />)).toThrow('Broken');
  expect(onError).not.toHaveBeenCalled();
});
