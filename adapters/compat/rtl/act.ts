import { act as furrowAct, adoptForeignWork } from 'furrow';

import { holdingWork, holdInReactsAct } from '../../../src/renderer/hold';

export interface Act {
  <Result>(callback: () => Promise<Result>): Promise<Result>;
  (callback: () => unknown): void;
}

/**
 * Runs `callback`, and renders only when it has ended, as React's own `act` does. That holds for the
 * `react-dom` roots that a test has made too.
 */
export const act = ((callback: () => unknown) => {
  adoptForeignWork();
  holdInReactsAct();
  return furrowAct(typeof callback === 'function' ? () => holdingWork(callback) : callback);
}) as Act;

/** A synchronous `act` that gives the result of `action`. */
export function inAct<Result>(action: () => Result): Result {
  let result: Result | undefined;
  act(() => void (result = action()));
  return result as Result;
}
