import { clearImmediate as cancelTurn, setImmediate as nextTurn } from 'node:timers';
import { cleanup, configure, mockFetch, render, renderAndWait, resetToDefaults } from 'furrow/dom';
import { startTransition, useEffect, useState } from 'react';

import { environment, isBrowser, itWhere } from '../pages';
import { rejection, topFrame } from '../thrown';

type Script = (show: (text: string) => void) => unknown;

const sleep = (duration: number) => new Promise((resolve) => setTimeout(resolve, duration));
const never = () => new Promise<never>(() => {});

function OnMount({ run }: { run: Script }) {
  const [text, setText] = useState('start');
  useEffect(() => void run(setText), [run]);
  return text;
}

function OnClick({ run }: { run: Script }) {
  const [text, setText] = useState('start');
  const save = () => run(setText);
  return <button onClick={save}>{text}</button>;
}

const afterMount = async (run: Script, settle?: object) =>
  (await renderAndWait(<OnMount run={run} />, { settle })).toJSON();
const button = (run: Script) => render(<OnClick run={run} />).root.findOne('button');

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  resetToDefaults();
});

describe.each([
  ['real timers', () => {}],
  ['modern fake timers', () => jest.useFakeTimers()],
  ['legacy fake timers', () => jest.useFakeTimers({ legacyFakeTimers: true })],
])('with %s', (_, setUp) => {
  beforeEach(() => {
    setUp();
  });

  it('waits for a chain of promises, timeouts, fetches, bodies and transitions', async () => {
    mockFetch('/word', { word: 'done' }, { delay: 5 });
    const text = await afterMount(async (show) => {
      await new Promise<void>((resolve) => queueMicrotask(resolve));
      await sleep(5);
      const { word } = await (await fetch('/word')).json();
      if (!isBrowser) await new Promise((resolve) => process.nextTick(resolve));
      await sleep(0);
      startTransition(() => show(word));
    });
    expect(text).toBe('done');
  });

  itWhere(environment !== 'jsdom' && !isBrowser, 'neither has setImmediate')(
    'runs an immediate',
    async () => {
      expect(await afterMount((show) => setImmediate(() => show('done')))).toBe('done');
    },
  );

  it('leaves intervals and later timeouts alone', async () => {
    const timers: NodeJS.Timeout[] = [];
    const text = await afterMount((show) => {
      timers.push(
        setTimeout(() => show('late'), 1000),
        setInterval(() => show('polled'), 500),
      );
    });
    timers.forEach(clearTimeout);
    expect(text).toBe('start');
  });

  it('counts a chain of timeouts from the start', async () => {
    const run: Script = async (show) => {
      await sleep(10);
      show('first');
      await sleep(195);
      show('second');
    };
    expect(await afterMount(run, { timers: 200 })).toBe('first');
  });

  it('does not wait for a timeout that was cleared', async () => {
    const run = () => clearTimeout(setTimeout(() => {}, 60_000));
    const before = Date.now();
    await afterMount(run, { timers: Infinity });
    expect(Date.now() - before).toBeLessThan(60_000);
  });

  it("waits for a handler's promise, past the limit for timeouts", async () => {
    const element = button(async (show) => {
      await sleep(30);
      show('saved');
    });
    await element.dispatchAndWait('onClick', {}, { settle: { timers: 5 } });
    expect(element).toContainNode('saved');
  });

  it('waits for a slow fetch, past the limit for timeouts', async () => {
    mockFetch('/slow', 'done', { delay: 30 });
    const run: Script = async (show) => show(await (await fetch('/slow')).text());
    expect(await afterMount(run, { timers: 5 })).toBe('done');
  });

  it("rejects with a handler's rejection, and only there", async () => {
    const element = button(() => sleep(1).then(() => Promise.reject(new RangeError('No'))));
    await expect(element.dispatchAndWait('onClick')).rejects.toThrow(RangeError);
    expect(cleanup).not.toThrow();
  });

  it('lists what is still open when time is up, and puts the globals back', async () => {
    mockFetch('/users/1', never);
    const before = [setTimeout, clearTimeout, fetch];
    const element = button(() => fetch('/users/1'));

    const error = await rejection(
      element.dispatchAndWait('onClick', {}, { settle: { timeout: 20 } }),
    );
    expect(error.message).toContain(
      'Still waiting after 20 ms for:\n- GET /users/1\n- the promise of the `onClick` handler `save`',
    );
    expect(error.message).toContain('raise `settle.timeout`');
    expect(topFrame(error)).toContain(__filename);
    [setTimeout, clearTimeout, fetch].forEach((each, index) => expect(each).toBe(before[index]));
  });

  it('finishes both of two overlapping calls', async () => {
    const original = setTimeout;
    const after = (duration: number) =>
      afterMount((show) => setTimeout(() => show(`${duration}`), duration));
    expect(await Promise.all([after(2), after(15)])).toEqual(['2', '15']);
    expect(setTimeout).toBe(original);
  });

  it('lets spies see their calls', async () => {
    mockFetch('/', 200);
    const [timeouts, fetches] = [
      jest.spyOn(globalThis, 'setTimeout'),
      jest.spyOn(globalThis, 'fetch'),
    ];
    const callback = jest.fn();
    await afterMount(() => [fetch('/'), setTimeout(callback, 3, 'argument')]);
    expect(timeouts).toHaveBeenCalledWith(callback, 3, 'argument');
    expect(callback).toHaveBeenCalledWith('argument');
    expect(fetches).toHaveBeenCalledWith('/');
    expect(setTimeout).toBe(timeouts);
  });
});

it.each([false, true])(
  'ends for a timeout that sets itself again for ever (fake: %p)',
  async (isFake) => {
    if (isFake) jest.useFakeTimers();
    let ticks = 0;
    let timer: NodeJS.Timeout | undefined;
    const tick = () => {
      ticks += 1;
      timer = setTimeout(tick);
    };
    await afterMount(tick, { timers: 20 });
    clearTimeout(timer);
    expect(ticks).toBeGreaterThan(1);
  },
);

it('moves a fake clock only as far as the work needs', async () => {
  jest.useFakeTimers({ now: 0 });
  await afterMount(() => {});
  expect(Date.now()).toBe(0);
  expect(await afterMount((show) => setTimeout(() => show('near'), 999))).toBe('near');
  expect(Date.now()).toBe(999);
});

it('gives up after 4,000 ms by default', async () => {
  jest.useFakeTimers({ now: 0 });
  await expect(button(never).dispatchAndWait('onClick')).rejects.toThrow('after 4000 ms');
  expect(Date.now()).toBe(4000);
});

it('takes each option from dispatch, else render, else configure', async () => {
  jest.useFakeTimers();
  configure({ settle: { timeout: 100 } });
  const rendered = (settle: object) =>
    render(<OnClick run={never} />, { settle }).root.findOne('button');
  await expect(rendered({ timers: 1 }).dispatchAndWait('onClick')).rejects.toThrow('after 100 ms');
  await expect(rendered({ timeout: 200 }).dispatchAndWait('onClick')).rejects.toThrow(
    'after 200 ms',
  );
  await expect(
    rendered({ timeout: 200 }).dispatchAndWait('onClick', {}, { settle: { timeout: 300 } }),
  ).rejects.toThrow('after 300 ms');
});

it('adds no sleep when nothing is pending', async () => {
  let turns = 0;
  let immediate = nextTurn(function count() {
    turns += 1;
    immediate = nextTurn(count);
  });
  await afterMount(() => {});
  cancelTurn(immediate);
  expect(turns).toBeLessThanOrEqual(2);
});

it('puts the globals back when the render throws, and when a test leaves a call open', async () => {
  const original = setTimeout;
  const fail = () => {
    throw new Error('Boom');
  };
  await expect(afterMount(fail)).rejects.toThrow('Boom');
  expect(setTimeout).toBe(original);

  void button(never).dispatchAndWait('onClick');
  expect(setTimeout).not.toBe(original);
  cleanup();
  expect(setTimeout).toBe(original);
});
