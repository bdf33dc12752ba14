import * as React from 'react';
import type { Root } from 'react-dom/client';

/** How one version of React is made to render when React 17 did: at once, unless in a batch. */
export interface Timing {
  /** Takes charge of a new root, before it renders `element`. */
  adopt(root: Root, element: React.ReactNode, container: Element): void;
  /** Hears of the instance at the top of a root, once it is mounted. */
  onMount?(instance: object): void;
  /** Runs `work`, and then renders and runs effects, unless a batch is open already. */
  batch<Result>(work: () => Result): Result;
  /** The same, but it renders in any batch, as a first render and an unmount always did. */
  force(work: () => void): void;
  /** Renders what is pending, before Enzyme reads a tree. */
  catchUp(): void;
}

/** An error that passes through `act` leaves its queue open, so this carries it around. */
export function acted<Result>(work: () => Result): Result {
  if (typeof React.act !== 'function') {
    throw new Error(
      "Enzyme's `mount` needs React's development build. Run the tests with NODE_ENV=test.",
    );
  }
  let outcome!: () => Result;
  React.act(() => {
    try {
      const result = work();
      outcome = () => result;
    } catch (error) {
      outcome = () => {
        throw error;
      };
    }
  });
  return outcome();
}
