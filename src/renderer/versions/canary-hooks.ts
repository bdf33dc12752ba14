/** A canary of React 18.3 exports hooks of React 19, which the reconciler of 18.3 does not have. */
import { version } from 'react';

const NEW_HOOKS = [
  'use',
  'useActionState',
  'useCacheRefresh',
  'useFormState',
  'useHostTransitionStatus',
  'useOptimistic',
];

/** Where a renderer puts its implementation of the hooks while it renders. */
export interface DispatcherSlot {
  current: Record<string, unknown> | null;
}

function refuse(hook: string): never {
  const name = hook === 'useHostTransitionStatus' ? 'useFormStatus' : hook;
  throw new Error(
    `\`${name}\` needs React 19, but this is React ${version}, a canary such as the one inside ` +
      'Next.js 14. Furrow renders it as 18.3. Run the tests on `react@19`, or in the jsdom ' +
      "environment, where the canary's own `react-dom` renders.",
  );
}

/** A view of the slot that gives each dispatcher those hooks, as errors that name the cause. */
export function refuseNewHooks(slot: DispatcherSlot): DispatcherSlot {
  return {
    get current() {
      return slot.current;
    },
    set current(dispatcher) {
      if (dispatcher && !dispatcher['use']) {
        for (const hook of NEW_HOOKS) dispatcher[hook] = (): never => refuse(hook);
      }
      slot.current = dispatcher;
    },
  };
}
