/** The clean-up of an effect may await something, and call `fetch` when its test is over. */
import type { FetchMock } from 'fetch-mock';

import { isRunning } from '../renderer/scheduler';
import { Aftermath } from './aftermath';
import { lendFetch } from './global-fetch';
import { never } from './late-answers';

/** A loop that nothing stops must not go on beside the later tests. */
const MOST_ANSWERS = 20;

/** Keeps a test's routes for the work that its unmounts set off. No other code sees them. */
export class LateCalls {
  readonly aftermath = new Aftermath(() => this.#lend());
  #routes: FetchMock | undefined;
  #count = 0;

  /** For the end of the test, before its routes are cleared. */
  takeOver(instance: FetchMock): void {
    this.#routes = instance.createInstance();
    this.aftermath.windDown();
  }

  #lend(): (() => void) | undefined {
    const routes = this.#routes;
    if (!routes) return undefined;
    const present = globalThis.fetch;
    return lendFetch((...args) => {
      // A tree that renders now is a later test's.
      if (isRunning()) return present(...args);
      // A rejection would be blamed on whichever test is running.
      return this.#count++ < MOST_ANSWERS ? routes.fetchHandler(...args).catch(never) : never();
    });
  }
}
