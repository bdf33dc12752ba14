/**
 * A browser does not tell which code set a callback off. So all that runs in the turn after the
 * test counts as its aftermath. The runner waits for that turn before it begins the next test.
 */
import { afterCleanup } from '../environment/cleanup';
import { realSetImmediate } from '../environment/real-globals';

export class Aftermath {
  #isFollowed = false;

  constructor(readonly around: () => (() => void) | undefined) {}

  follow(action: () => void): void {
    this.#isFollowed = true;
    action();
  }

  windDown(): void {
    if (!this.#isFollowed) return;
    afterCleanup(async () => {
      const undo = this.around();
      await new Promise((resolve) => realSetImmediate(resolve));
      undo?.();
    });
  }
}
