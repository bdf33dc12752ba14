import { flush, onCleanup, perTest } from 'furrow';
import { act, cleanup, fireEvent, render, renderAndWait, screen, waitFor } from 'furrow/dom';
import { act as reactAct, useEffect, useState } from 'react';

import { thrown } from '../thrown';

function Bomb({ after }: { after?: number }) {
  const [isBroken, setBroken] = useState(false);
  useEffect(() => {
    if (after !== undefined) setTimeout(() => setBroken(true), after);
  }, [after]);
  if (isBroken) throw new Error('Crash');
  return <button onClick={() => setBroken(true)} />;
}

const sleep = (duration: number) => new Promise((resolve) => setTimeout(resolve, duration));

afterEach(() => jest.useRealTimers());

describe('a crash from a timer', () => {
  it.each(['real', 'fake'])(
    'outlasts a wait whose rejection is caught: %s timers',
    async (kind) => {
      if (kind === 'fake') jest.useFakeTimers();
      render(<Bomb after={5} />);
      await expect(screen.findByRole('alert')).rejects.toThrow('Crash');
      expect(cleanup).toThrow(/^Crash$/);
    },
  );

  it.each<[string, () => unknown]>([
    ['a query', () => screen.queryByRole('alert')],
    ['a matcher', () => expect(screen.root).not.toContainNode('a')],
    ['toJSON', () => screen.toJSON()],
    ['a later render', () => render(<p />)],
    ["Furrow's act", () => act(() => {})],
    ['a later wait', () => renderAndWait(<p />)],
    ['waitFor', () => waitFor(() => {})],
  ])('is thrown by %s, and still fails the test if that is caught', async (_, call) => {
    render(<Bomb after={0} />);
    await sleep(5);
    await expect(async () => call()).rejects.toThrow('Crash');
    expect(cleanup).toThrow(/^Crash$/);
    expect(cleanup).not.toThrow();
  });

  it("outlasts a later call of React's act", async () => {
    render(<Bomb after={0} />);
    await sleep(5);
    expect(() => reactAct(() => void render(<p />))).toThrow('Crash');
    expect(cleanup).toThrow(/^Crash$/);
  });

  it('is not thrown by flush, which only renders', async () => {
    render(<Bomb after={0} />);
    await sleep(5);
    expect(flush).not.toThrow();
    expect(cleanup).toThrow('Crash');
  });

  it('belongs to the action that waited for the timer, so a test can expect it', async () => {
    await expect(renderAndWait(<Bomb after={5} />)).rejects.toThrow('Crash');
    expect(cleanup).not.toThrow();
  });

  it('is listed once beside an error of clean-up itself', async () => {
    render(<p />);
    render(<Bomb after={0} />);
    await sleep(5);
    onCleanup(() => {
      throw new Error('Other');
    });
    expect(thrown(cleanup).message).toBe('2 errors were thrown:\n- Error: Crash\n- Error: Other');
  });
});

it('does not take a crash inside the callback of waitFor for a failed try', async () => {
  render(<Bomb />);
  const clickAway = () => {
    const button = screen.queryByRole('button');
    if (button) fireEvent.click(button);
  };
  await expect(waitFor(clickAway)).rejects.toThrow('Crash');
  expect(cleanup).toThrow('Crash');
});

it('cleans up phase by phase, in whatever order the tasks came', () => {
  const log: string[] = [];
  for (const phase of ['restore', 'finish', 'unmount', 'abandon'] as const) {
    onCleanup(() => log.push(phase), phase);
  }
  onCleanup(() => onCleanup(() => log.push('late'), 'unmount'));
  cleanup();
  expect(log).toEqual(['abandon', 'unmount', 'finish', 'restore', 'late']);
});

it('gives each test its own state', () => {
  const visits = perTest('visits', () => ({ count: 0 }));
  visits().count += 1;
  expect(visits().count).toBe(1);
  cleanup();
  expect(visits().count).toBe(0);
});
