/** Has `Date` and `performance` add the time that was skipped. Both go on running in real time. */
import { performance as nodePerformance } from 'node:perf_hooks';

import { nodeGlobal, skipped } from '../environment/real-globals';
import { patch, type Undo } from './patch';

interface Clock {
  now(): number;
}

/** So far apart that two readings of a clock cannot differ by it on their own. */
const PROBE = 1e9;

export function shiftClocks(): Undo[] {
  const before = skipped.time;
  const shift = (): number => skipped.time - before;
  const undos: Undo[] = [];

  // jsdom's clocks read Node's, so those go first. React Native's set-up has one of its own.
  for (const clock of [nodePerformance, nodeGlobal.Date, real('Date'), real('performance')]) {
    if (typeof clock?.now !== 'function' || isShifted(clock)) continue;
    undos.push(
      patch(clock, 'now', {
        apply: (now, receiver, args) => (Reflect.apply(now, receiver, args) as number) + shift(),
      }),
    );
  }

  // `new Date()` does not ask `Date.now`, and a spy on that must not see it do so.
  const { now } = real('Date');
  undos.push(
    patch(...placeOf('Date'), {
      construct: (target, args, newTarget) =>
        Reflect.construct(target, args.length > 0 ? args : [now()], newTarget) as object,
      apply: (target) => String(Reflect.construct(target, [now()])),
    }),
  );
  return undos;
}

function isShifted(clock: Clock): boolean {
  const first = clock.now();
  skipped.time += PROBE;
  const second = clock.now();
  skipped.time -= PROBE;
  return second - first > PROBE / 2;
}

/** Where the real one is kept: fake timers that are on already will put it back from their clock. */
function placeOf(name: 'Date' | 'performance'): [owner: object, key: string] {
  const { clock } = Date as { clock?: object };
  return clock && `_${name}` in clock ? [clock, `_${name}`] : [globalThis, name];
}

function real(name: 'Date' | 'performance'): Clock {
  return Reflect.get(...placeOf(name)) as Clock;
}
