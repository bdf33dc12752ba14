/** Follows the callbacks that a piece of code sets off, through promises, timers and I/O. */
import type { AsyncHook } from 'node:async_hooks';

import { nodeGlobal, realSetImmediate, realSetTimeout } from '../environment/real-globals';
import { isRunning } from '../renderer/scheduler';

/** To follow slows every promise down, so it ends this many milliseconds after the test at most. */
const LONGEST = 30_000;

/** Runs ahead of a callback, and may return what to run after it. */
type Around = () => (() => void) | undefined;

const followed = new Set<Aftermath>();
/** By Node's object for a callback that is to come. */
const owners = new WeakMap<object, Aftermath>();
/** By the ID of each callback that has yet to run, and each promise that has yet to settle. */
const open = new Map<number, Aftermath>();
const undos = new Map<number, (() => void) | undefined>();
let direct: Aftermath | undefined;
let hook: AsyncHook | undefined;

export class Aftermath {
  constructor(readonly around: Around) {}

  follow(action: () => void): void {
    followed.add(this);
    (hook ??= createHook()).enable();
    const outer = direct;
    // oxlint-disable-next-line typescript/no-this-alias -- The hook reads it.
    direct = this;
    try {
      action();
    } finally {
      direct = outer;
    }
  }

  /** Ends after one turn of the event loop if nothing is left by then, which is usual. */
  windDown(): void {
    if (!followed.has(this)) return;
    realSetImmediate(() => {
      if ([...open.values()].includes(this)) realSetTimeout(() => this.#end(), LONGEST).unref();
      else this.#end();
    });
  }

  #end(): void {
    followed.delete(this);
    for (const [id, owner] of open) if (owner === this) open.delete(id);
    if (followed.size === 0) hook?.disable();
  }
}

function createHook(): AsyncHook {
  const hooks = nodeGlobal.process.getBuiltinModule('async_hooks');
  const current = (): Aftermath | undefined => {
    const owner = owners.get(hooks.executionAsyncResource());
    return owner && followed.has(owner) ? owner : undefined;
  };

  return hooks.createHook({
    init(id, _type, _trigger, resource) {
      // One run of React's scheduler serves every tree, whoever asked for it.
      const owner = direct ?? (isRunning() ? undefined : current());
      if (!owner) return;
      owners.set(resource, owner);
      open.set(id, owner);
    },
    before(id) {
      const owner = current();
      if (owner) undos.set(id, owner.around());
    },
    after(id) {
      undos.get(id)?.();
      undos.delete(id);
      open.delete(id);
    },
    promiseResolve: (id) => void open.delete(id),
  });
}
