/** The private parts that Jest and Vitest have in common: the list of matchers, and the fake clock. */
import { JEST } from './jest';
import { firstMissing, missingPart, warnOfPart, type Host } from './private-part';
import { VITEST } from './vitest';

const runner = (): Host => (process.env['VITEST'] ? VITEST : JEST);

/** The registered matchers by name, each in a form of the runner's own. */
export function matcherRegistry<Entry>(): Record<string, Entry> | undefined {
  const name = '$$jest-matchers-object';
  const { matchers } = Object(Reflect.get(globalThis, Symbol.for(name))) as {
    matchers?: Record<string, Entry>;
  };
  if (matchers) return matchers;
  const effect =
    "Of two libraries' matchers with one name, the one that was registered last gets every subject.";
  warnOfPart(runner(), `the list of matchers, \`${name}\``, effect);
  return undefined;
}

/** What both runners' fake timers attach to each function that they replace. */
export interface SinonClock {
  now: number;
  methods: string[];
  jobs?: unknown[];
  /** By ID, from the first timer on. Older versions have a plain object. */
  timers?: Map<number, { callAt: number }> | Record<number, { callAt: number }>;
  tickMode?: { mode: string };
  /** The real interval that moves it. Older versions have no `tickMode`. */
  attachedInterval?: unknown;
  countTimers?(): number;
  hrtime?(): [seconds: number, nanoseconds: number];
  /** In a browser, which has no `hrtime`. */
  performance?: { now(): number };
  tick(duration: number): void;
  runMicrotasks(): void;
}

/** The clock that stands behind `setTimeout`, if it is faked. */
export function sinonClock(): SinonClock | undefined {
  // A spy on one of these hides its `clock`.
  for (const timer of [setTimeout, clearTimeout, setInterval, clearInterval]) {
    const { clock } = timer as { clock?: SinonClock };
    if (!clock) continue;
    const missing = firstMissing(clock, ['methods', 'now', 'tick', 'runMicrotasks']);
    if (missing) {
      throw missingPart(runner(), `${missing} of the fake clock`, 'No wait can move that clock.');
    }
    if (clock.methods.includes('setTimeout')) return clock;
  }
  return undefined;
}

/** Where the timers cannot be read, any one may be due. */
export function hasTimerDueWithin(clock: SinonClock, duration: number): boolean {
  const { timers } = clock;
  if (!timers) return clock.countTimers?.() !== 0;
  const all = 'values' in timers ? [...timers.values()] : Object.values<{ callAt: number }>(timers);
  return all.some(({ callAt }) => callAt <= clock.now + duration);
}

/** Whether the clock moves with no call from the test. */
export function runsByItself({ tickMode, attachedInterval }: SinonClock): boolean {
  return tickMode ? tickMode.mode !== 'manual' : attachedInterval !== undefined;
}
