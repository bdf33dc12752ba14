import {
  act,
  cleanup,
  configure,
  render,
  resetToDefaults,
  waitFor,
  waitForElementToBeRemoved,
} from 'furrow/dom';
import { useEffect, useState } from 'react';

import { itUnderNode } from '../pages';
import { rejection, topFrame } from '../thrown';

function Delayed({ by }: { by: number }) {
  const [isReady, setReady] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setReady(true), by);
    return () => clearTimeout(timer);
  }, [by]);
  return isReady ? <p>Ready</p> : <progress />;
}

const fail = () => {
  throw new Error('Not yet');
};

afterEach(() => {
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

  it('gives the result once the callback stops throwing', async () => {
    const { root } = render(<Delayed by={10} />);
    expect(await waitFor(() => root.findOne('p'))).toContainNode('Ready');
  });

  it('takes an asynchronous callback, and never runs two at once', async () => {
    const log: string[] = [];
    const check = async () => {
      log.push('start');
      await new Promise((resolve) => setTimeout(resolve, 5));
      if (log.push('end') < 4) fail();
      return 'done';
    };
    expect(await waitFor(check, { interval: 1 })).toBe('done');
    expect(log).toEqual(['start', 'end', 'start', 'end']);
  });

  it('throws the last error in full, at the line of the test', async () => {
    const { root } = render(<Delayed by={5000} />);
    const error = await rejection(waitFor(() => root.findOne('p'), { timeout: 20 }));
    expect(error.message.match(/<progress \/>/g)).toHaveLength(1);
    expect(topFrame(error)).toContain(__filename);
  });

  it('says when the callback never answered', async () => {
    await expect(waitFor(() => new Promise(() => {}), { timeout: 10 })).rejects.toThrow(
      'its callback has not finished',
    );
  });

  it('waits for removal, of elements or of what a function finds', async () => {
    const first = render(<Delayed by={5} />).root;
    await waitForElementToBeRemoved(first.find('progress'));
    expect(first).toContainNode('Ready');

    const second = render(<Delayed by={5} />).root;
    const removed = await waitForElementToBeRemoved(() => second.findOne('progress'));
    expect(removed.type).toBe('progress');
    expect(second).toContainNode('Ready');
  });
});

it('tries again after a render, without waiting for the interval', async () => {
  const { root } = render(<Delayed by={1} />);
  const found = await waitFor(() => root.findOne('p'), { interval: 60_000, timeout: 60_000 });
  expect(found).toContainNode('Ready');
});

it('gives up after 1,000 ms, or after asyncUtilTimeout', async () => {
  jest.useFakeTimers({ now: 0 });
  await expect(waitFor(fail)).rejects.toThrow('Not yet');
  expect(Date.now()).toBe(1000);
  configure({ asyncUtilTimeout: 120 });
  await expect(waitFor(fail)).rejects.toThrow('Not yet');
  expect(Date.now()).toBe(1120);
});

it('lets onTimeout replace the error', async () => {
  const onTimeout = (error: Error) => new Error(`Still: ${error.message}`);
  await expect(waitFor(fail, { timeout: 0, onTimeout })).rejects.toThrow('Still: Not yet');
});

itUnderNode('only Node counts its timers')(
  'leaves no timer behind, after a timeout or after clean-up',
  async () => {
    const timers = () =>
      process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
    await Promise.resolve();
    const before = timers();
    await rejection(waitFor(fail, { timeout: 5 }));
    expect(timers()).toBeLessThanOrEqual(before);

    void waitFor(fail, { interval: 5000 });
    const during = timers();
    cleanup();
    expect(timers()).toBe(during - 1);
  },
);

it('refuses bad arguments', async () => {
  await expect(waitFor(undefined as never)).rejects.toThrow('Write `waitFor(() => …)`');
  await expect(waitFor(fail, { timeout: NaN })).rejects.toThrow('`timeout` must be a number');
  await expect(waitForElementToBeRemoved(null)).rejects.toThrow('already removed');
});

it('times out on an element that stays', async () => {
  const { root } = render(<hr />);
  await expect(waitForElementToBeRemoved(root, { timeout: 5 })).rejects.toThrow(
    'the element is still there',
  );
});

describe('act', () => {
  function renderText() {
    let show = (_: string) => {};
    function Text() {
      const [text, setText] = useState('start');
      show = setText;
      return text;
    }
    return { toJSON: render(<Text />).toJSON, show };
  }

  it('gives the result of an asynchronous callback, after what follows from it', async () => {
    const { toJSON, show } = renderText();
    const result = await act(async () => {
      void Promise.resolve('later').then(String).then(String).then(show);
      return 5;
    });
    expect([result, toJSON()]).toEqual([5, 'later']);
  });

  it('passes errors on', async () => {
    expect(() => act(fail)).toThrow('Not yet');
    await expect(act(async () => fail())).rejects.toThrow('Not yet');
  });
});
