/**
 * Jest 30 makes an `AsyncLocalStorage` for each test file, and never disables it. Before Node 24,
 * each promise and timer then pays for every file that the worker has run.
 */
import hooks from 'node:async_hooks';

const open = new Set<hooks.AsyncLocalStorage<unknown>>();

class FileStorage<Store> extends hooks.AsyncLocalStorage<Store> {
  constructor(...options: []) {
    super(...options);
    open.add(this);
  }
}

/** `node:async_hooks`, for Jest's own modules only. */
export const hooksForJest: typeof hooks = { ...hooks, AsyncLocalStorage: FileStorage };

export function closeStorages(): void {
  for (const storage of open) storage.disable();
  open.clear();
}
