/**
 * Has the async components of a root run again. Each refresh starts a new generation, and a run
 * serves only its own.
 *
 * A component learns of it through React, in a transition, so that the old output stays up
 * meanwhile. The outermost hold the generation as state. The others get it from the run above
 * them, and so never run with the props of a parent that has yet to run again.
 */
import {
  createContext,
  createElement,
  startTransition,
  useContext,
  useLayoutEffect,
  useState,
  type ReactNode,
} from 'react';

import type { Run } from './async-run';

const Generation = createContext<number | undefined>(undefined);

export class Refreshes {
  generation = 0;
  readonly #listeners = new Set<() => void>();

  refresh(): void {
    this.generation += 1;
    for (const listener of this.#listeners) listener();
  }

  /** The oldest generation whose runs will do for this render. */
  useGeneration(): number {
    const above = useContext(Generation);
    const [own, setOwn] = useState(this.generation);

    useLayoutEffect(() => {
      if (above !== undefined) return undefined;
      const catchUp = (): void => startTransition(() => setOwn(this.generation));
      // A refresh may have come while it was hidden.
      if (own !== this.generation) catchUp();
      this.#listeners.add(catchUp);
      return () => void this.#listeners.delete(catchUp);
    }, [above, own]);

    return above ?? own;
  }
}

export function outputOf(run: Run | undefined): ReactNode {
  return run
    ? createElement(Generation.Provider, { value: run.generation, children: run.output })
    : null;
}
