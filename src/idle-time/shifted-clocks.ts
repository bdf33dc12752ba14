import { performance as nodePerformance } from 'node:perf_hooks';

import { nodeGlobal, skipped } from '../environment/real-globals';
import { patch, showAsConstructor, type Undo } from '../environment/patch';
import { shiftDefaults } from './shifted-defaults';

interface Clock {
  now(): number;
}

/** So far apart that two readings of a clock cannot differ by it on their own. */
const PROBE = 1e9;

/** Has `Date` and `performance` add the time that was skipped. Both go on running in real time. */
export class ShiftedClocks {
  readonly #RealDate = real('Date');
  #ShiftedDate = this.#RealDate;

  shift(): Undo[] {
    const before = skipped.time;
    const apply = (now: () => unknown, receiver: unknown): number =>
      (now.call(receiver) as number) + skipped.time - before;

    // jsdom's clocks read Node's, so those go first. React Native's set-up has one of its own.
    const undos = [nodePerformance, nodeGlobal.Date, this.#RealDate, real('performance')].flatMap(
      (clock) =>
        typeof clock?.now !== 'function' || isShifted(clock) ? [] : patch(clock, 'now', { apply }),
    );

    // `new Date()` does not ask `Date.now`, and a spy on that must not see it do so.
    const { now } = this.#RealDate;
    this.#ShiftedDate = new Proxy(this.#RealDate, {
      construct: (target, args, newTarget) =>
        Reflect.construct(target, args.length > 0 ? args : [now()], newTarget) as object,
      apply: (RealDate) => String(new RealDate(now())),
    });
    this.mend();
    return [
      ...undos,
      ...shiftDefaults(now),
      showAsConstructor('Date', this.#RealDate, this.#ShiftedDate),
      () => swapDate(this.#ShiftedDate, this.#RealDate),
    ];
  }

  /** What mocks the date may have kept the real `Date` from before, and put that back afterwards. */
  mend(): void {
    swapDate(this.#RealDate, this.#ShiftedDate);
  }
}

function swapDate(from: DateConstructor, to: DateConstructor): void {
  if (globalThis.Date === from) globalThis.Date = to;
}

function isShifted(clock: Clock): boolean {
  const first = clock.now();
  skipped.time += PROBE;
  const second = clock.now();
  skipped.time -= PROBE;
  return second - first > PROBE / 2;
}

/** Fake timers that are on already keep the real one on their clock. */
function real<Name extends 'Date' | 'performance'>(name: Name): (typeof globalThis)[Name] {
  const { clock } = Date as { clock?: Record<string, (typeof globalThis)[Name]> };
  return clock?.[`_${name}`] ?? globalThis[name];
}
