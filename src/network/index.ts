/**
 * `network: false`: when it begins and ends.
 *
 * A mock may sit above `fetch` or far below it: the newest msw and nock answer at the socket. So a
 * request is only noted as it begins, and is refused if it gets as far as a real connection.
 */
import type { FileHooks } from '../environment/file-hooks';
import type { Undo } from '../environment/patch';
import { nodeGlobal } from '../environment/real-globals';
import { sharedState } from '../environment/shared-state';
import { guardFetch } from './guard-fetch';
import { guardUndici } from './guard-undici';
import { guardXhr } from './guard-xhr';
import { forgetRequests, network } from './requests';

const state = sharedState('network-guards', () => ({
  undos: [] as Undo[],
  /** Without a runner's set-up, the process is the file: unless this is a sandbox in it. */
  areTestsRunning: globalThis === nodeGlobal,
  hasFileEnded: false,
  stopUndici: undefined as Undo | undefined,
}));

export function setNetwork(isOn: boolean): void {
  // Later hooks and stray timers are still the file's.
  if (isOn && state.hasFileEnded) return;
  network.isOn = isOn;
  if (isOn) {
    for (const undo of state.undos.splice(0).reverse()) undo();
    forgetRequests();
  }
  guardGlobals();
}

/** For whenever a page, a polyfill or the end of a mock may have brought new ones. */
export function guardGlobals(): void {
  if (!network.isOn) state.undos.push(...guardFetch(), ...guardXhr());

  // This one holds for the whole process, which the runner may use for another file.
  if (!network.isOn && state.areTestsRunning) {
    state.stopUndici ??= guardUndici();
  } else {
    state.stopUndici?.();
    state.stopUndici = undefined;
  }
}

/** `onEnd` may reset the option: the guard stays until the next file begins. */
export function guardWithinFile(
  { beforeAll, beforeEach, afterAll }: FileHooks,
  onEnd: () => void,
): void {
  state.areTestsRunning = state.hasFileEnded = false;
  beforeAll(() => {
    state.areTestsRunning = true;
    guardGlobals();
  });
  beforeEach(guardGlobals);
  afterAll(() => {
    state.areTestsRunning = false;
    state.hasFileEnded = true;
    guardGlobals();
    onEnd();
  });
}
