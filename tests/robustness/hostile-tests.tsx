import fc from 'fast-check';
import { act, cleanup, mockFetch, waitFor } from 'furrow';
import {
  act as reactAct,
  startTransition,
  Suspense,
  use,
  useEffect,
  useState,
  useTransition,
} from 'react';

import { turn } from '../conformance/react/fixtures';
import type { Platform } from './platform';

const never = () => new Promise<never>(() => {});
const sleep = (delay: number) => new Promise((resolve) => setTimeout(resolve, delay));

function fail(): never {
  throw new Error('Hostile');
}

function Effect({ run }: { run: (crash: () => void) => unknown }) {
  const [isBroken, setBroken] = useState(false);
  useEffect(() => {
    const result = run(() => setBroken(true));
    return typeof result === 'function' ? (result as () => void) : undefined;
  }, [run]);
  return isBroken ? fail() : null;
}

/** Runs random bad tests, each ended as a runner would end it, and after each a plain one. */
export function describeHostileTests(
  { furrow, Text, button, use: press }: Platform,
  numRuns = 150,
) {
  const { render, renderAndWait, screen } = furrow;
  const pressNew = (handler: () => unknown) =>
    press(render(button('Go', handler)).getByText('Go') as never);

  const DEEDS: Record<string, () => unknown> = {
    'throws in a render': () => render(<Effect run={fail} />),
    'throws in an unmount': () => render(<Effect run={() => fail} />),
    'throws in a handler': () => pressNew(fail),
    'rejects late in a handler': () => pressNew(() => sleep(2).then(fail)),
    'hangs in a handler': () => pressNew(never),
    'crashes from a timer': () => render(<Effect run={(crash) => void setTimeout(crash, 1)} />),
    'crashes from a promise': () =>
      render(<Effect run={(crash) => void Promise.resolve().then(crash)} />),
    'hangs in waitFor': () => waitFor(fail, { timeout: Infinity, interval: 1 }),
    'hangs in findBy': () => screen.findByText('Never', {}, { timeout: 1e9 }),
    "hangs in Furrow's act": () => act(never),
    "throws in Furrow's act": () => act(async () => fail()),
    "hangs in React's act": () => (render(<Text />), reactAct(never)),
    "throws in React's act": () => (render(<Text />), reactAct(fail)),
    "ends React's act late": () => (render(<Text />), reactAct(() => sleep(2))),
    'hangs in an action': () => pressNew(() => startTransition(never)),
    'suspends for ever'() {
      const promise = never();
      const Waiting = () => use(promise);
      render(
        <Suspense>
          <Waiting />
        </Suspense>,
      );
    },
    'hangs on a fetch'() {
      mockFetch('/hung', never());
      return renderAndWait(<Effect run={() => fetch('/hung')} />);
    },
    'leaves a chain of fetches'() {
      mockFetch('/slow', 200, { delay: 2 });
      render(
        <Effect
          run={() =>
            fetch('/slow')
              .then(() => fetch('/name'))
              .catch(() => {})
          }
        />,
      );
      mockFetch().config.allowRelativeUrls = false;
    },
    'fetches as it unmounts'() {
      mockFetch('/leave', 204);
      render(
        <Effect
          run={() => () =>
            void fetch('/leave')
              .then(() => fetch('/name'))
              .catch(() => {})
          }
        />,
      );
    },
    'fakes the timers': () => jest.useFakeTimers(),
  };

  function Greeting() {
    const [name, setName] = useState('Nobody');
    const [isPending, start] = useTransition();
    const load = async () => {
      const loaded = await (await fetch('/name')).text();
      start(() => setName(loaded));
    };
    return button(isPending ? 'Loading' : name, () => start(load));
  }

  const globals = () => [globalThis.fetch, globalThis.Response, setTimeout, clearTimeout];

  async function plainTest(before: unknown[]) {
    expect(globals()).toEqual(before);
    expect(() => screen.root).toThrow('nothing has been rendered');

    const server = mockFetch('/name', 'Ada', { delay: 3 });
    const first = await renderAndWait(<Greeting />);
    await press(screen.getByText('Nobody') as never);
    await screen.findByText('Ada');
    expect(server.callHistory.calls()).toHaveLength(1);
    first.unmount();

    const seen = jest.fn();
    let set = (_value: number) => {};
    function Probe() {
      const [value, setValue] = useState(0);
      set = setValue;
      useEffect(() => void seen(value), [value]);
      return null;
    }
    render(<Probe />);
    reactAct(() => set(1));
    void act(() => set(2));
    expect(seen.mock.calls.flat()).toEqual([0, 1, 2]);
    cleanup();
  }

  it('passes a plain test after each random hostile one', async () => {
    const log = jest.spyOn(console, 'error').mockImplementation(() => {});
    const before = globals();
    const step = fc.record({ deed: fc.constantFrom(...Object.keys(DEEDS)), turns: fc.nat(2) });
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 4 }), async (steps) => {
        for (const { deed, turns } of steps) {
          // Nothing is awaited: a runner gives up on a test that hangs.
          void (async () => DEEDS[deed]!())().catch(() => {});
          for (let count = 0; count < turns; count += 1) await turn();
        }
        try {
          cleanup();
        } catch {
          // That fails the hostile test, as it should.
        }
        jest.useRealTimers();
        await turn();
        await turn();
        try {
          await plainTest(before);
        } catch (error) {
          cleanup();
          throw error;
        }
      }),
      { seed: Number(globalThis.process?.env['SEED'] ?? 13), numRuns, endOnFailure: true },
    );
    log.mockRestore();
  });
}
