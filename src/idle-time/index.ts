/** `skipIdleTime`: when it begins and ends. `skipper.ts` does the work. */
import type { FileHooks } from '../environment/file-hooks';
import { nodeGlobal, realClearTimeout, realSetTimeout } from '../environment/real-globals';
import { sharedState } from '../environment/shared-state';
import { PROBE_LIMIT } from '../hosts/runner-timers';
import { Skipper } from './skipper';

/** Timers belong to the process, so it has one skipper, however many sandboxes come and go. */
const STOP = Symbol.for('furrow.stopSkipping');
const process = nodeGlobal as { [STOP]?: (() => void) | undefined };

/** A file that fails to load, or has no test to run, never tells of its end. */
const LONGEST_LOAD = 30_000;

const state = sharedState('idle-time', () => ({
  isWanted: false,
  /** Without a runner's set-up, the process is the file: unless this is a sandbox in it. */
  areTestsRunning: globalThis === nodeGlobal,
  stop: undefined as (() => void) | undefined,
}));

/** When it is turned off, time that was skipped stays skipped, so that no clock runs backwards. */
export function setSkipping(isWanted: boolean): void {
  state.isWanted = isWanted;
  if (isWanted && !state.stop) start();
}

/** Limits skipping to the time in which the file's tests and hooks run. */
export function skipWithinFile({ beforeAll, afterAll }: FileHooks): void {
  state.areTestsRunning = false;
  beforeAll(() => {
    state.areTestsRunning = true;
    setSkipping(state.isWanted);
  });
  // Its time limit shows the skipper where this runner sets one.
  beforeAll(() => {}, PROBE_LIMIT);
  afterAll(() => {
    state.areTestsRunning = false;
    state.stop?.();
  });
}

function start(): void {
  process[STOP]?.();
  const skipper = new Skipper(() => state.isWanted && state.areTestsRunning);
  const expiry = realSetTimeout(() => state.areTestsRunning || stop(), LONGEST_LOAD).unref();
  const stop = (): void => {
    realClearTimeout(expiry);
    skipper.stop();
    state.stop = process[STOP] = undefined;
  };
  state.stop = process[STOP] = stop;
  skipper.start();
}
