/** React's own `act` renders nothing until it ends. This gives a face's `act` the same hold. */
import { onCleanup, perTest } from '../environment/cleanup';
import { isThenable } from '../environment/thenable';
import { isInsideAct } from './act-bridge';

const holds = perTest('holds', () => new Set<object>());

const reactsAct = perTest('holds.react', () => ({ holds: false }));

/** Whether work is being kept back. Only `flushSync` and React's own microtasks get through. */
export function isHeld(): boolean {
  return holds().size > 0 || (reactsAct().holds && isInsideAct());
}

function releaseReactsAct(): void {
  reactsAct().holds = false;
}

/** Until the test ends, a call of React's own `act` keeps the work back too. */
export function holdInReactsAct(): void {
  reactsAct().holds = true;
  onCleanup(releaseReactsAct, 'abandon');
}

/** Keeps React's work back until `action` returns, or until the promise that it returns settles. */
export function holdingWork<Result>(action: () => Result): Result {
  const open = holds();
  const release = (): void => {
    open.delete(release);
    withdraw();
  };
  // The trees must unmount at the end of the test, even if the promise never settles.
  const withdraw = onCleanup(release, 'abandon');
  open.add(release);
  let result: Result | undefined;
  try {
    result = action();
    return isThenable(result) ? (Promise.resolve(result).finally(release) as Result) : result;
  } finally {
    if (!isThenable(result)) release();
  }
}
