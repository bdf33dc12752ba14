import { sharedState } from '../environment/shared-state';
import { hasTimerDueWithin, runsByItself, sinonClock, type SinonClock } from '../hosts/runners';

/** A runner's fake timers. */
export interface FakeClock {
  /** Whether it also follows the real time, as with Vitest's `shouldAdvanceTime`. */
  readonly runsByItself?: boolean;
  now(): number;
  advance(duration: number): void;
  /** Whether `advance(duration)` may fire a timer. */
  isDueWithin(duration: number): boolean;
  /** Runs what a faked `queueMicrotask` or `nextTick` holds. Returns whether there was any. */
  runJobs(): boolean;
}

const detectors = sharedState('clocks', () => new Set<() => FakeClock | undefined>());

/** Lets a runner's set-up report fake timers of a kind that the core cannot see. */
export function addClockDetector(detect: () => FakeClock | undefined): void {
  detectors.add(detect);
}

/** The clock that stands behind `setTimeout`, if it is faked. */
export function fakeClock(): FakeClock | undefined {
  const sinon = sinonClock();
  if (sinon) return fromSinon(sinon);
  for (const detect of detectors) {
    const clock = detect();
    if (clock) return clock;
  }
  return undefined;
}

function fromSinon(clock: SinonClock): FakeClock {
  return {
    runsByItself: runsByItself(clock),
    now() {
      // Unlike `clock.now`, these do not jump when a test sets the system time.
      const time = clock.hrtime?.();
      if (time) return time[0] * 1000 + Math.floor(time[1] / 1e6);
      return Math.floor(clock.performance?.now() ?? clock.now);
    },
    isDueWithin: (duration) => hasTimerDueWithin(clock, duration),
    advance: (duration) => clock.tick(duration),
    runJobs() {
      if (!clock.jobs?.length) return false;
      clock.runMicrotasks();
      return true;
    },
  };
}
