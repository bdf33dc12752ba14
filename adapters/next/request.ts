/**
 * Has `headers()`, `cookies()` and `revalidatePath` find a request.
 *
 * Next keeps it in two `AsyncLocalStorage`s, which are dummies outside its server. And a form's
 * action is called by React, where nothing can be put around it. So until the test ends, both get
 * working methods and a store to fall back on: an action's, unless an async component is running.
 */
import { AsyncLocalStorage } from 'node:async_hooks';

import { onCleanup } from 'furrow';

import { nextInternals, requestStore, workStore, type Served } from './internals';

function lend(storage: object, fallback: () => object): void {
  const own = new AsyncLocalStorage<object>();
  const methods = {
    getStore: (): object => own.getStore() ?? fallback(),
    run: own.run.bind(own),
    exit: own.exit.bind(own),
  };
  Object.assign(storage, methods);
  onCleanup(() => {
    for (const name of Object.keys(methods)) Reflect.deleteProperty(storage, name);
    own.disable();
  });
}

export type InRender = <Output>(call: () => PromiseLike<Output>) => Promise<Output>;

/** Returns the way to run an async component as a part of a render. */
export function serveRequest(served: () => Served): InRender {
  const { workAsyncStorage, workUnitAsyncStorage } = nextInternals();
  const renders = new AsyncLocalStorage<{ isOpen: boolean }>();
  onCleanup(() => renders.disable());

  lend(workAsyncStorage, () => workStore(served()));
  lend(workUnitAsyncStorage, () =>
    requestStore(served(), renders.getStore()?.isOpen ? 'render' : 'action'),
  );

  return async (call) => {
    // What the component has set off may outlive it, and is then no part of the render.
    const render = { isOpen: true };
    try {
      return await renders.run(render, call);
    } finally {
      render.isOpen = false;
    }
  };
}
