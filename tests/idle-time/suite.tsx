/** What holds in every environment. */
import { setTimeout as nodeSetTimeout } from 'node:timers';
import { setTimeout as delay } from 'node:timers/promises';

import { configure, fireEvent, render, renderAndWait, screen, waitFor } from 'furrow/dom';
import { useEffect, useState } from 'react';

import { HOUR, realTime, sleep, work } from './real-time';

const keptSetTimeout = setTimeout;
const keptPerformance = performance;
const KeptDate = Date;

configure({ skipIdleTime: true });

function Late({ after }: { after: number }) {
  const [text, setText] = useState('Waiting');
  useEffect(() => {
    const timer = setTimeout(() => setText('Here'), after);
    return () => clearTimeout(timer);
  }, [after]);
  return <p>{text}</p>;
}

describe('the clock', () => {
  it('jumps over a bare sleep, and leaves the time limit of the test alone', async () => {
    const read = () => [Date.now(), +new Date(), performance.now(), keptPerformance.now()];
    const before = read();
    await sleep(HOUR);

    read().forEach((time, index) => {
      expect(time - before[index]!).toBeGreaterThanOrEqual(HOUR);
      expect(time - before[index]!).toBeLessThan(HOUR + 60_000);
    });
    expect(Math.abs(Date.parse(Date()) - Date.now())).toBeLessThan(60_000);
  }, 20_000);

  it('never fires a timer early', async () => {
    for (let duration = 2; duration < 200; duration += 1) {
      const start = performance.now();
      await sleep(duration);
      expect(performance.now() - start).toBeGreaterThanOrEqual(duration);
    }
  });

  it('runs on while the test works', () => {
    const start = Date.now();
    work(5);
    expect(Date.now() - start).toBeGreaterThanOrEqual(4);
  });

  it('makes ordinary dates', () => {
    class Deadline extends Date {}
    expect(new Date(0).toISOString()).toBe('1970-01-01T00:00:00.000Z');
    expect(new Date(undefined as never).getTime()).toBeNaN();
    expect(new Date()).toEqual(expect.any(Date));
    expect(new Deadline()).toBeInstanceOf(Deadline);
  });

  it('leaves each date and file with its global as its constructor', () => {
    class Deadline extends Date {}
    expect(new Date().constructor).toBe(Date);
    expect(new KeptDate(0).constructor).toBe(Date);
    expect(new Deadline().constructor).toBe(Deadline);
    expect(new File([], 'a').constructor).toBe(File);
    expect(Object.keys(new Date())).toEqual([]);
  });

  it('stamps each event and file with the time at which it was made', async () => {
    const make = () => [new Event('a'), new File([], 'a', { type: 'text/plain' })] as const;
    const [event, file] = make();
    const stamp = event.timeStamp;
    await sleep(HOUR);
    const [laterEvent, laterFile] = make();
    await sleep(HOUR);

    expect(event.timeStamp).toBe(stamp);
    expect((laterEvent.timeStamp - stamp) / HOUR).toBeCloseTo(1, 1);
    expect((laterFile.lastModified - file.lastModified) / HOUR).toBeCloseTo(1, 1);
    expect(laterFile.type).toBe('text/plain');
    expect(new File([], 'a', { lastModified: 5 }).lastModified).toBe(5);
  });

  it('stamps the events that a handler gets', async () => {
    const stamps: number[] = [];
    render(<button onClick={(event) => stamps.push(event.timeStamp)} />);
    fireEvent.click(screen.getByRole('button'));
    await sleep(HOUR);
    fireEvent.click(screen.getByRole('button'));
    expect((stamps[1]! - stamps[0]!) / HOUR).toBeCloseTo(1, 1);
  });

  it('is the present of a format that is given no date', async () => {
    await sleep(48 * HOUR);
    const day = new Intl.DateTimeFormat('en');
    const around = (read: () => unknown) => [
      day.format(new Date()),
      read(),
      day.format(new Date()),
    ];
    for (const read of [
      () => day.format(),
      () =>
        day
          .formatToParts()
          .map(({ value }) => value)
          .join(''),
    ]) {
      const [before, text, after] = around(read);
      expect([before, after]).toContain(text);
    }
  });

  it('gives way to a mock of the date, and is back after it', async () => {
    await sleep(HOUR);
    const epoch = new Date(0);
    const spies = [
      jest.spyOn(Date, 'now').mockReturnValue(0),
      jest.spyOn(globalThis, 'Date').mockImplementation(() => epoch),
    ];
    expect(new Date()).toBe(epoch);
    spies.reverse().forEach((spy) => spy.mockRestore());
    globalThis.Date = KeptDate;
    await sleep(1);

    expect(Math.abs(Date.now() - +new Date())).toBeLessThan(60_000);
    expect(Date.now() - +new KeptDate()).toBeGreaterThan(HOUR / 2);
  });

  it('does not stop at a timer that was cleared', async () => {
    const far = setTimeout(() => {}, HOUR);
    await sleep(10);
    clearTimeout(far);

    const start = Date.now();
    await new Promise((resolve) => require('node:fs').stat(__filename, resolve));
    for (let turn = 0; turn < 10; turn += 1) await new Promise(require('node:timers').setImmediate);
    expect(Date.now() - start).toBeLessThan(HOUR / 2);
  });

  it('keeps real time once it is turned off, and does not run backwards', async () => {
    await sleep(HOUR);
    const [before, start] = [Date.now(), realTime()];
    configure({ skipIdleTime: false });
    await sleep(30);
    configure({ skipIdleTime: true });

    expect(realTime() - start).toBeGreaterThan(25);
    expect(Date.now()).toBeGreaterThan(before);
  });
});

describe('timers', () => {
  it('fire in order, however they were set', async () => {
    const log: string[] = [];
    AbortSignal.timeout(5 * HOUR).addEventListener('abort', () => log.push('signal'));
    void delay(4 * HOUR).then(() => log.push('promise'));
    nodeSetTimeout(() => log.push('module'), 3 * HOUR);
    keptSetTimeout(() => log.push('kept'), 2 * HOUR);
    setTimeout((word: string) => log.push(word), HOUR, 'global');

    await sleep(4.5 * HOUR);
    expect(log).toEqual(['global', 'kept', 'module', 'promise']);
  });

  it('abort a signal in time', async () => {
    const signal = AbortSignal.timeout(HOUR);
    await sleep(HOUR / 2);
    expect(signal.aborted).toBe(false);
    await sleep(HOUR);
    expect(signal.aborted).toBe(true);
  });

  it('repeat without losing a beat', async () => {
    const tick = jest.fn();
    const interval = setInterval(tick, 60_000);
    await sleep(HOUR + 30_000);
    clearInterval(interval);
    await sleep(HOUR);
    expect(tick).toHaveBeenCalledTimes(60);
  });

  it('can be refreshed, also after they have fired', async () => {
    const fire = jest.fn();
    const timer = nodeSetTimeout(fire, HOUR);
    await sleep(0.75 * HOUR);
    timer.refresh();
    await sleep(0.75 * HOUR);
    expect(fire).not.toHaveBeenCalled();
    await sleep(0.5 * HOUR);
    timer.refresh();
    await sleep(2 * HOUR);
    expect(fire).toHaveBeenCalledTimes(2);
  });

  it('keep their order when the test works past several of them', async () => {
    const log: string[] = [];
    setTimeout(() => log.push('held'), HOUR + 40);
    await sleep(HOUR);
    setTimeout(() => log.push('new'), 45);
    work(60);
    await sleep(100);
    expect(log).toEqual(['held', 'new']);
  });

  it('take no place from an earlier timer of the same delay', async () => {
    const log: string[] = [];
    await sleep(40);
    work(25);
    setTimeout(() => log.push('later'), 40);
    setTimeout(() => log.push('sooner'), 25);
    work(50);
    await sleep(100);
    expect(log).toEqual(['sooner', 'later']);
  });
});

describe('waits', () => {
  it('find what comes within their timeout', async () => {
    render(<Late after={HOUR} />);
    await screen.findByText('Here', undefined, { timeout: 2 * HOUR, interval: HOUR / 10 });
  });

  it('do not find what comes after it', async () => {
    render(<Late after={30_000} />);
    await expect(screen.findByText('Here')).rejects.toThrow('Here');
    expect(screen.getByText('Waiting')).toBeTruthy();
  });

  it('settle near timeouts, and leave far ones', async () => {
    const { unmount } = await renderAndWait(<Late after={HOUR} />);
    expect(screen.getByText('Waiting')).toBeTruthy();
    unmount();
    await renderAndWait(<Late after={HOUR} />, { settle: { timers: 2 * HOUR } });
    expect(screen.getByText('Here')).toBeTruthy();
  });

  it('give up on a callback that hangs', async () => {
    const wait = waitFor(() => new Promise(() => {}), { timeout: HOUR, interval: HOUR / 10 });
    await expect(wait).rejects.toThrow('its callback has not finished');
  });
});

describe.each([{}, { legacyFakeTimers: true }])('with fake timers %j', (options) => {
  afterEach(() => jest.useRealTimers());

  it('it steps aside, and comes back after them', async () => {
    const [real, fake] = [jest.fn(), jest.fn()];
    setTimeout(real, HOUR);
    jest.useFakeTimers(options);
    setTimeout(fake, 10);

    await delay(30);
    await new Promise(require('node:timers').setImmediate);
    expect(fake).not.toHaveBeenCalled();
    jest.advanceTimersByTime(10);
    expect(fake).toHaveBeenCalled();
    const start = realTime();
    await delay(30);
    expect(realTime() - start).toBeGreaterThan(25);
    expect(real).not.toHaveBeenCalled();

    jest.useRealTimers();
    const before = Date.now();
    await sleep(HOUR);
    expect(real).toHaveBeenCalled();
    expect(+new Date() - before).toBeGreaterThanOrEqual(HOUR);
  });
});
