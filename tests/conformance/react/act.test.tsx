import { act as furrowAct, cleanup, render } from 'furrow/dom';
import { createRoot } from 'furrow/renderer';
import { act, Suspense, useEffect, useState } from 'react';

import { isBrowser, itUnderNode } from '../../pages';
import { Broken, deferred, shown, suspending, turn, watchConsole } from './fixtures';

const log = watchConsole();
const testWithBareRoot = itUnderNode("Furrow's own renderer needs Node");

afterEach(() => {
  jest.useRealTimers();
  Reflect.deleteProperty(globalThis, 'IS_REACT_ACT_ENVIRONMENT');
});

/** A component whose `seen` says what its effects saw. Reading that flushes nothing. */
function probe() {
  const state = { seen: [] as unknown[], set: (_value: unknown) => {}, element: <Probe /> };
  function Probe() {
    const [value, setValue] = useState<unknown>(0);
    state.set = setValue;
    useEffect(() => void state.seen.push(value), [value]);
    return value === 'broken' ? <Broken /> : null;
  }
  return state;
}

const ACTS = { React: act, Furrow: furrowAct } as Record<string, (run: () => unknown) => unknown>;
const TIMERS: Record<string, () => unknown> = {
  real: () => {},
  fake: () => jest.useFakeTimers(),
  legacy: () => jest.useFakeTimers({ legacyFakeTimers: true }),
};
const SETTINGS = Object.keys(ACTS).flatMap((owner) =>
  Object.keys(TIMERS).flatMap((timers) =>
    [true, false, undefined].map((flag) => [owner, timers, flag] as const),
  ),
);

describe.each(SETTINGS)(
  "%s's act, %s timers, IS_REACT_ACT_ENVIRONMENT %p",
  (owner, timers, flag) => {
    const anyAct = ACTS[owner]!;
    beforeEach(() => {
      TIMERS[timers]!();
      if (flag !== undefined) Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: flag });
    });

    test('renders its updates together, with effects, also when nested in either kind', () => {
      const state = probe();
      render(state.element);
      anyAct(() => [1, 2].forEach(state.set));
      anyAct(() => {
        act(() => state.set(3));
        state.set(4);
      });
      anyAct(() => {
        void furrowAct(() => state.set(5));
        state.set(6);
      });
      expect(state.seen).toEqual([0, 2, 4, 6]);
    });

    test('is also the one to render when the nested call follows an await', async () => {
      const state = probe();
      render(state.element);
      await anyAct(async () => {
        await Promise.resolve();
        act(() => state.set(1));
        void furrowAct(() => state.set(2));
        state.set(3);
      });
      expect(state.seen).toEqual([0, 3]);
    });

    test('also renders an update that joins work from before it', () => {
      const state = probe();
      render(state.element);
      state.set(1);
      anyAct(() => state.set(2));
      expect(state.seen).toEqual([0, 2]);
    });

    testWithBareRoot(
      'waits for its callback, and for the promises that effects start',
      async () => {
        const state = probe();
        function Chain() {
          const [step, setStep] = useState(0);
          useEffect(
            () => void (step < 3 ? Promise.resolve(step + 1).then(setStep) : state.set('end')),
          );
          return state.element;
        }
        await anyAct(async () => {
          await Promise.resolve();
          createRoot().render(<Chain />);
        });
        expect(state.seen).toEqual([0, 'end']);
      },
    );

    testWithBareRoot(
      'shows a fallback when synchronous, and the content when awaited',
      async () => {
        const { Content, resolve } = suspending();
        const root = createRoot();
        anyAct(() =>
          root.render(
            <Suspense fallback="Loading">
              <Content />
            </Suspense>,
          ),
        );
        expect(shown(root.container)).toBe('Loading');
        await anyAct(async () => resolve('Ready'));
        expect(shown(root.container)).toBe('Ready');
      },
    );

    test('throws what no boundary caught, once, and works afterwards', async () => {
      const [first, second, third] = [probe(), probe(), probe()];
      for (const { element } of [first, second, third]) render(element);
      expect(() => anyAct(() => first.set('broken'))).toThrow('Broken');
      await expect(async () => anyAct(async () => second.set('broken'))).rejects.toThrow('Broken');
      anyAct(() => third.set(1));
      expect(third.seen).toEqual([0, 1]);
    });

    test('is not needed: an update outside it renders by itself, with no warning', async () => {
      const state = probe();
      render(state.element);
      state.set(1);
      await turn();
      expect(state.seen).toEqual([0, 1]);
    });

    test('renders the update of a timer', async () => {
      const state = probe();
      render(state.element);
      const fired = new Promise((resolve) => setTimeout(() => resolve(state.set(1)), 1));
      if (timers === 'real') await anyAct(() => fired);
      else anyAct(() => jest.advanceTimersByTime(1));
      expect(state.seen).toEqual([0, 1]);
    });
  },
);

// These render a bare root, and Furrow's own renderer needs Node.
describe.each(isBrowser ? [] : Object.keys(ACTS))("after %s's act", (owner) => {
  const anyAct = ACTS[owner]!;
  const hang = () => deferred().promise;
  const LEAKS: Record<string, () => unknown> = {
    'was never awaited': () => void anyAct(async () => {}),
    async 'was never awaited, after one that failed'() {
      const state = probe();
      render(state.element);
      await expect(async () => anyAct(async () => state.set('broken'))).rejects.toThrow('Broken');
      anyAct(hang);
    },
    hung: () => void (anyAct(hang) as PromiseLike<void>).then(() => {}),
    'hung twice': () => [anyAct(hang), anyAct(hang)],
    threw: () => expect(() => anyAct(Broken)).toThrow('Broken'),
    rejected: () => expect(async () => anyAct(async () => Broken())).rejects.toThrow('Broken'),
  };

  test.each(Object.keys(LEAKS))("%s, React's act works in the next test", async (leak) => {
    render(<p />);
    await LEAKS[leak]!();
    await turn();
    cleanup();
    // React's own complaints about the leak.
    log.take();

    const state = probe();
    act(() => createRoot().render(state.element));
    expect(state.seen).toEqual([0]);
    act(() => [1, 2].forEach(state.set));
    await act(async () => void Promise.resolve(3).then(String).then(Number).then(state.set));
    expect(state.seen).toEqual([0, 2, 3]);
  });
});

test("React's act works after two that leaked from an earlier test have ended", async () => {
  const gates = [deferred(), deferred()];
  render(<p />);
  for (const { promise } of gates) void act(() => promise).then(() => {});
  cleanup();

  const state = probe();
  render(state.element);
  for (const { resolve } of gates) resolve();
  await turn();
  await turn();
  // React's own complaints about the leak.
  log.take();
  render(<p />);
  act(() => state.set(1));
  expect(state.seen).toEqual([0, 1]);
});

test('each of many updates outside act has rendered by the next turn of the event loop', async () => {
  const state = probe();
  render(state.element);
  for (let value = 1; value <= 120; value += 1) {
    state.set(value);
    await turn();
    expect(state.seen.at(-1)).toBe(value);
  }
});

test('an endless chain of promises and renders lets a timeout fire', async () => {
  function Spinner() {
    const [count, setCount] = useState(0);
    useEffect(() => void Promise.resolve(count + 1).then(setCount));
    return count;
  }
  const result = render(<Spinner />);
  await new Promise((resolve) => setTimeout(resolve, 1));
  expect(Number(shown(result))).toBeGreaterThan(1);
});

test('cleanup inside an act is not taken for a leak', async () => {
  const first = render(<p />);
  act(() => cleanup());
  const second = render(<p />);
  await act(async () => cleanup());
  expect([first.toJSON(), second.toJSON()]).toEqual([null, null]);
});
