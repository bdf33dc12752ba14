import { onCleanup } from '../../environment/cleanup';
import { frameworkHooks } from '../../environment/framework-hooks';
import { isThenable } from '../../environment/thenable';

const STAND_IN = Symbol('action');

/**
 * React holds every transition back until all async actions have finished, across all roots. So each
 * renderer is given a stand-in for an action's promise that also finishes at clean-up: otherwise
 * one hung action would stall each later test.
 */
export function finishAtCleanup(action: unknown): unknown {
  if (!isThenable(action) || STAND_IN in action) return action;
  const { onActionError } = frameworkHooks();
  if (onActionError) action.then(undefined, onActionError);

  return {
    [STAND_IN]: true,
    // oxlint-disable-next-line unicorn/no-thenable -- A real promise would finish a tick late.
    then(onFinish: () => void): void {
      let finished = false;
      const finish = (): void => {
        if (finished) return;
        finished = true;
        withdraw();
        onFinish();
      };
      const withdraw = onCleanup(finish, 'finish');
      action.then(finish, finish);
    },
  };
}
