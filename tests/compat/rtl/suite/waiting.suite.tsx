import '@testing-library/jest-dom';
import {
  configure,
  getConfig,
  render,
  renderHook,
  screen,
  waitFor,
  waitForElementToBeRemoved,
  within,
} from '@testing-library/react';
import { useEffect, useState, type ReactNode } from 'react';

import { logOf, mocks, rejectionOf } from './runner';

const { asyncUtilTimeout, asyncWrapper } = getConfig();
afterEach(() => configure({ asyncUtilTimeout, asyncWrapper }));

function Later({
  delay = 10,
  before,
  after,
}: {
  delay?: number;
  before?: ReactNode;
  after?: ReactNode;
}) {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), delay);
    return () => clearTimeout(timer);
  }, [delay]);
  return isDue ? after : before;
}

test('a wait tries at once, and gives the result of its callback', async () => {
  const callback = mocks.fn(() => 'done');
  const wait = waitFor(callback);
  expect(callback).toHaveBeenCalledTimes(1);
  expect([await wait, await waitFor(async () => 5)]).toEqual(['done', 5]);
  expect(callback).toHaveBeenCalledTimes(1);
});

test('`findBy…` sees a state that an effect replaces at once', async () => {
  function Brief() {
    const [isOver, setOver] = useState(false);
    useEffect(() => setOver(true), []);
    // React DOM lets observers run between two commits only once its time slice is used up.
    for (const start = performance.now(); performance.now() - start < 10;);
    return <p>{isOver ? 'Saved' : 'Saving'}</p>;
  }
  render(<Later after={<Brief />} />);
  expect(await screen.findByText('Saving')).toBeInTheDocument();
  expect(await screen.findAllByText('Saved')).toHaveLength(1);
});

test('a render that changes no markup leads to no try before the interval is over', async () => {
  const { result } = renderHook(() => useState(0));
  for (const value of [1, 2]) setTimeout(() => result.current[1](value), value * 5);
  logOf('error');
  const seen: number[] = [];
  await waitFor(() => expect(seen.push(result.current[0])).toBe(2), { interval: 300 });
  expect(seen).toEqual([0, 2]);
});

test('a change of markup leads to a try at once', async () => {
  render(<Later before={<p />} after={<p title="Due" />} />);
  expect(await screen.findByTitle('Due', {}, { interval: 60_000, timeout: 120_000 })).toBeVisible();
});

test('a wait sees what a script adds', async () => {
  const { container } = render(<div />);
  setTimeout(() => container.firstElementChild!.append('Added'), 10);
  expect(await within(container).findByText('Added')).toBe(container.firstChild);
});

test('a wait does not wait for what is not due', async () => {
  render(<Later delay={300} before={<p>Loading</p>} after="Loaded" />);
  expect(await screen.findByText('Loading')).toBeInTheDocument();
});

describe('a wait that runs out', () => {
  beforeEach(() => configure({ asyncUtilTimeout: 20 }));

  test("throws the query's error, with the markup", async () => {
    const { container } = render(<p>Here</p>);
    const error = await rejectionOf(within(container).findByRole('button', { name: 'Go' }));
    expect(error.name).toBe('TestingLibraryElementError');
    expect(error.stack).toContain('waiting.suite');
    const markup = 'Ignored nodes: comments, script, style\n<div>\n  <p>\n    Here\n  </p>\n</div>';
    expect(error.message).toBe(
      `Unable to find role="button" and name "Go"\n\n${markup}\n\n${markup}`,
    );
  });

  test("throws the callback's own error, or what `onTimeout` makes of it", async () => {
    const own = new RangeError('Not yet');
    const fail = () => Promise.reject(own);
    expect(await rejectionOf(waitFor(fail, { onTimeout: (error) => error }))).toBe(own);
    expect(own.message).toBe('Not yet');
    await expect(waitFor(fail)).rejects.toThrow(/^Not yet\n\nIgnored nodes: .*\n<html>/);
    await expect(waitFor(fail, { onTimeout: () => new Error('Mine') })).rejects.toThrow(/^Mine$/);
    await expect(waitFor(() => new Promise(() => {}))).rejects.toThrow(/^Timed out in waitFor\.\n/);
  });

  test('refuses what is no function', async () => {
    await expect(async () => waitFor(true as never)).rejects.toThrow(
      'Received `callback` arg must be a function',
    );
  });
});

describe('under fake timers', () => {
  test('a wait moves the clock by whole intervals, and no further than it must', async () => {
    mocks.useFakeTimers();
    const start = Date.now();
    render(<Later delay={120} after={<p>Due</p>} />);
    await waitFor(() => {});
    expect(Date.now() - start).toBe(0);
    await screen.findByText('Due');
    expect(Date.now() - start).toBe(150);
  });

  test('its timeout is on that clock', async () => {
    mocks.useFakeTimers();
    const start = Date.now();
    render(<Later delay={20_000} after={<p>Due</p>} />);
    await expect(screen.findByText('Due')).rejects.toThrow('Unable to find');
    expect(Date.now() - start).toBe(1000);
    await screen.findByText('Due', {}, { timeout: 30_000, interval: 1000 });
  });
});

test('`asyncWrapper` runs around each wait', async () => {
  const steps: string[] = [];
  configure((current) => ({
    async asyncWrapper(run) {
      steps.push('before');
      const result: unknown = await current.asyncWrapper(run);
      steps.push('after');
      return result;
    },
  }));
  expect(await waitFor(() => steps.push('try'))).toBe(2);
  expect(steps).toEqual(['before', 'try', 'after']);
});

describe('waitForElementToBeRemoved', () => {
  test.each([
    ['an element', () => screen.getByText('Loading')],
    ['a list', () => screen.getAllByText('Loading')],
    ['a `queryBy…`', () => () => screen.queryByText('Loading')],
    ['a `getAllBy…`', () => () => screen.getAllByText('Loading')],
  ])('takes %s', async (_, target) => {
    render(
      <Later
        before={
          <div>
            <p>Loading</p>
          </div>
        }
      />,
    );
    expect(await waitForElementToBeRemoved<unknown>(target())).toBeUndefined();
    expect(screen.queryByText('Loading')).toBeNull();
  });

  test('fails for what is gone already, and for what stays', async () => {
    render(<p>Here</p>);
    for (const gone of [null, [], () => null, document.createElement('p')]) {
      await expect(waitForElementToBeRemoved<unknown>(gone)).rejects.toThrow(
        'are already removed.',
      );
    }
    await expect(
      waitForElementToBeRemoved(screen.getByText('Here'), { timeout: 20 }),
    ).rejects.toThrow('Timed out in waitForElementToBeRemoved.');
  });
});
