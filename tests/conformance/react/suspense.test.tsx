import { act, render, renderAndWait } from 'furrow/dom';
import { createContext, lazy, Suspense, use, useEffect, useState } from 'react';

import { Boundary, deferred, shown, since, suspending, turn, watchConsole } from './fixtures';

const log = watchConsole();
afterEach(() => void jest.useRealTimers());

describe.each(['real', 'fake'])('with %s timers', (timers) => {
  beforeEach(() => {
    if (timers === 'fake') jest.useFakeTimers();
  });

  test('a synchronous render shows the fallback, then the content with no delay', async () => {
    const { Content, resolve } = suspending();
    const { container } = render(
      <Suspense fallback={<i>Loading</i>}>
        <Content />
      </Suspense>,
    );
    const types = () => container.children.map((child) => (child as { type: unknown }).type);
    expect(types()).toEqual(['i']);

    resolve('Ready');
    await turn();
    // `children` does not flush: React finished by itself.
    expect(types()).toEqual([Content]);
  });

  test('nested boundaries reveal one after the other, with no throttle', async () => {
    const [outer, inner] = [suspending(), suspending()];
    const result = render(
      <Suspense fallback="Outer…">
        <outer.Content />
        <Suspense fallback="Inner…">
          <inner.Content />
        </Suspense>
      </Suspense>,
    );
    expect(shown(result)).toBe('Outer…');
    await act(() => outer.resolve('A'));
    expect(shown(result)).toBe('AInner…');
    await act(() => inner.resolve('B'));
    expect(shown(result)).toBe('AB');
  });

  test('a lazy component loads, and is found by its outer value', async () => {
    const Page = lazy(async () => ({ default: ({ id }: { id: number }) => <h1>Page {id}</h1> }));
    const result = await renderAndWait(
      <Suspense fallback="Loading">
        <Page id={7} />
      </Suspense>,
    );
    expect(shown(result)).toBe('Page 7');
    expect(result.container.findOne(Page).props).toEqual({ id: 7 });
  });
});

test('content that suspends again is hidden, and keeps its state', async () => {
  const { Content, resolve } = suspending();
  function Counter() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>{count}</button>;
  }
  const Page = ({ more }: { more: boolean }) => (
    <Suspense fallback="Loading">
      <Counter />
      {more && <Content />}
    </Suspense>
  );
  const result = render(<Page more={false} />);
  result.root.findOne('button').dispatch('onClick');

  result.update({ more: true });
  expect(shown(result)).toBe('Loading');
  await act(() => resolve(' more'));
  expect(shown(result)).toBe('1 more');
});

test('a lazy import that fails reaches the boundary', async () => {
  const Page = lazy(() => Promise.reject(new Error('No chunk')));
  const result = await renderAndWait(
    <Boundary>
      <Suspense fallback="Loading">
        <Page />
      </Suspense>
    </Boundary>,
  );
  expect(shown(result)).toBe('No chunk');
  expect(log.take()).toContain('Boundary');
});

test('a promise that resolves after the unmount does nothing', async () => {
  const { Content, resolve } = suspending();
  const effect = jest.fn();
  function Page() {
    useEffect(() => void effect());
    return <Content />;
  }
  const result = render(
    <Suspense>
      <Page />
    </Suspense>,
  );
  result.unmount();
  await act(() => resolve('Late'));
  expect(effect).not.toHaveBeenCalled();
});

if (since('19.0')) {
  describe('use', () => {
    const Read = ({ promise }: { promise: Promise<string> }) => <b>{use(promise)}</b>;
    const page = (promise: Promise<string>) => (
      <Boundary>
        <Suspense fallback="Loading">
          <Read promise={promise} />
        </Suspense>
      </Boundary>
    );

    test('shows the fallback for a promise that has resolved, then its value', async () => {
      const result = render(page(Promise.resolve('Ready')));
      expect(shown(result)).toBe('Loading');
      await turn();
      expect(shown(result)).toBe('Ready');
    });

    test('passes a rejection to the boundary', async () => {
      const { promise, reject } = deferred<string>();
      const result = render(page(promise));
      await act(() => reject(new Error('Offline')));
      expect(shown(result)).toBe('Offline');
      expect(log.take()).toContain('Offline');
    });

    test('renders nothing without a boundary, until the promise resolves', async () => {
      const { promise, resolve } = deferred<string>();
      const result = render(<Read promise={promise} />);
      expect(result.toJSON()).toBeNull();
      await act(() => resolve('Ready'));
      expect(shown(result)).toBe('Ready');
      expect(result.root.type).toBe(Read);
    });

    test('reads a context', () => {
      const Theme = createContext('light');
      const Label = () => <b>{use(Theme)}</b>;
      expect(shown(render(<Label />, { wrapper: <Theme value="dark" /> }))).toBe('dark');
    });
  });
}
