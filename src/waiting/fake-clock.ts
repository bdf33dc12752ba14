import { sharedState } from '../environment/shared-state';

/** A runner's fake timers. */
export interface FakeClock {
  now(): number;
  advance(duration: number): void;
  /** Whether `advance(duration)` may fire a timer. */
  isDueWithin(duration: number): boolean;
  /** Runs what a faked `queueMicrotask` or `nextTick` holds. Returns whether there was any. */
  runJobs(): boolean;
}

interface SinonTimer {
  callAt: number;
}

/** What Jest's modern fake timers and Vitest's both attach to each function that they replace. */
interface SinonClock {
  now: number;
  methods: string[];
  jobs?: unknown[];
  /** By ID. Older versions have a plain object. */
  timers?: Map<number, SinonTimer> | Record<number, SinonTimer>;
  hrtime?(): [seconds: number, nanoseconds: number];
  tick(duration: number): void;
  runMicrotasks(): void;
}

const detectors = sharedState('clocks', () => new Set<() => FakeClock | undefined>());

/** Lets a runner's set-up report fake timers of a kind that the core cannot see. */
export function addClockDetector(detect: () => FakeClock | undefined): void {
  detectors.add(detect);
}

/** The clock that stands behind `setTimeout`, if it is faked. */
export function fakeClock(): FakeClock | undefined {
  // A spy on one of these hides its `clock`.
  for (const timer of [setTimeout, clearTimeout, setInterval, clearInterval]) {
    const { clock } = timer as { clock?: SinonClock };
    if (clock?.methods.includes('setTimeout')) return fromSinon(clock);
  }
  for (const detect of detectors) {
    const clock = detect();
    if (clock) return clock;
  }
  return undefined;
}

function fromSinon(clock: SinonClock): FakeClock {
  return {
    now() {
      // Unlike `clock.now`, this does not jump when a test sets the system time.
      const time = clock.hrtime?.();
      return time ? time[0] * 1000 + Math.floor(time[1] / 1e6) : clock.now;
    },
    isDueWithin(duration) {
      const { timers = {} } = clock;
      const all = 'values' in timers ? [...timers.values()] : Object.values<SinonTimer>(timers);
      return all.some(({ callAt }) => callAt <= clock.now + duration);
    },
    advance: (duration) => clock.tick(duration),
    runJobs() {
      if (!clock.jobs?.length) return false;
      clock.runMicrotasks();
      return true;
    },
  };
}
