import { cleanup } from 'furrow';
import { createRoot, type RootOptions, type TestInstance } from 'furrow/renderer';
import { act, createRef, useEffect, useId, useState, type ReactElement } from 'react';

import { Boundary, Broken, shown, turn, watchConsole } from './fixtures';

const log = watchConsole();

function mount(element: ReactElement, options?: RootOptions) {
  const root = createRoot(options);
  act(() => root.render(element));
  return root;
}

const stackNaming = (name: string) =>
  expect.objectContaining({ componentStack: expect.stringContaining(name) });

test('an instance stays the same across updates, and reads the committed tree', () => {
  const ref = createRef<never>();
  const root = mount(<p ref={ref}>One</p>);
  const p = root.container.children[0] as TestInstance;
  act(() =>
    root.render(
      <p ref={ref} id="b">
        Two
      </p>,
    ),
  );
  expect(ref.current).toBe(p);
  expect(p.parent).toBe(root.container);
  expect([p.type, p.props['id'], p.children]).toEqual(['p', 'b', ['Two']]);
  expect(p.unstable_fiber?.memoizedProps).toBe(p.props);
});

test('identifierPrefix goes into each ID', () => {
  const Id = () => <p>{useId()}</p>;
  expect(shown(mount(<Id />, { identifierPrefix: 'app-' }).container)).toContain('app-');
});

test.each([false, true])('isStrictMode: %p decides whether all runs twice', (isStrictMode) => {
  const [rendered, effect] = [jest.fn(), jest.fn()];
  function Traced() {
    rendered();
    useEffect(() => void effect(), []);
    return null;
  }
  mount(<Traced />, { isStrictMode });
  expect(rendered).toHaveBeenCalledTimes(isStrictMode ? 2 : 1);
  expect(effect).toHaveBeenCalledTimes(isStrictMode ? 2 : 1);
});

test('onCaughtError takes the place of the log line', () => {
  const onCaughtError = jest.fn();
  const root = mount(
    <Boundary>
      <Broken />
    </Boundary>,
    { onCaughtError },
  );
  expect(shown(root.container)).toBe('Broken');
  expect(onCaughtError.mock.calls).toEqual([[new Error('Broken'), stackNaming('Broken')]]);
});

test('an uncaught error goes to onUncaughtError, and act throws it', () => {
  const onUncaughtError = jest.fn();
  expect(() => mount(<Broken />, { onUncaughtError })).toThrow('Broken');
  expect(onUncaughtError.mock.calls).toEqual([[new Error('Broken'), stackNaming('Broken')]]);
});

test('outside act, an uncaught error goes to onUncaughtError, or else to the console', async () => {
  const onUncaughtError = jest.fn();
  createRoot({ onUncaughtError }).render(<Broken />);
  await turn();
  expect(onUncaughtError).toHaveBeenCalledTimes(1);
  expect(log.take()).toBe('');

  createRoot().render(<Broken />);
  await turn();
  expect(log.take()).toContain('Uncaught error: Error: Broken');
});

test('onRecoverableError hears of an error that a second try did not meet', () => {
  const onRecoverableError = jest.fn();
  let tries = 0;
  const Flaky = () => (++tries === 1 ? Broken() : <p>Fine</p>);
  expect(shown(mount(<Flaky />, { onRecoverableError }).container)).toBe('Fine');
  expect(onRecoverableError).toHaveBeenCalledTimes(1);
});

test('text outside textComponentTypes is an error', () => {
  const options = { textComponentTypes: ['p'] };
  expect(() => mount(<div>Hi</div>, options)).toThrow(
    'must be rendered within a <p> component. Detected attempt to render "Hi" string within a <div>',
  );
  expect(shown(mount(<p>Hi</p>, options).container)).toBe('Hi');
});

test('cleanup leaves a bare root mounted, but none of its work for the next test', () => {
  const root = createRoot();
  root.render(<p>Kept</p>);
  cleanup();
  expect(shown(root.container)).toBe('Kept');
});

test('an endless effect in a root that nothing unmounts harms no later call', () => {
  function Restless() {
    const [count, setCount] = useState(0);
    useEffect(() => setCount(count + 1));
    return null;
  }
  expect(() => mount(<Restless />)).toThrow('still rendering');
  log.take();
  expect(shown(mount(<p>Next</p>).container)).toBe('Next');
});
