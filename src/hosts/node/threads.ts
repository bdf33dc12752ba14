/** The native jobs that Node sends to its thread pool, and the handle of a worker. */
import type { Worker } from 'node:worker_threads';

import type { Undo } from '../../environment/patch';
import { nodeGlobal } from '../../environment/real-globals';
import { underSymbol } from '../private-part';

// From outside the sandbox, where a test may have mocked the modules.
const { getBuiltinModule } = nodeGlobal.process;

function ownerOf(key: string, object: unknown): object | undefined {
  if (!object) return undefined;
  return Object.hasOwn(object, key) ? object : ownerOf(key, Object.getPrototypeOf(object));
}

/** The prototypes that all native objects, and all of zlib's streams, have in common. */
export function sharedPrototypes(): Record<'native' | 'compressor', object | undefined> {
  const gzip = getBuiltinModule('zlib').createGzip();
  const native = ownerOf('getAsyncId', Reflect.get(gzip, '_handle'));
  gzip.destroy();
  return { native, compressor: ownerOf('_transform', gzip) };
}

/**
 * Libraries keep the functions of `node:crypto` as they load, so it is no use to wrap those. But each
 * gives its native job an `ondone` callback. `begin` returns what to call when that job has ended.
 */
export function onCryptoJob(begin: () => () => void): Undo {
  const { native = {} } = sharedPrototypes();
  Object.defineProperty(native, 'ondone', {
    configurable: true,
    set(this: object, callback: (...results: unknown[]) => void): void {
      const end = begin();
      const value = (...results: unknown[]): void => {
        end();
        callback.apply(this, results);
      };
      Object.defineProperty(this, 'ondone', { value, configurable: true, writable: true });
    },
  });
  return () => void Reflect.deleteProperty(native, 'ondone');
}

export function missingOfThreads(): string | undefined {
  let isHeard = false;
  const stop = onCryptoJob(() => {
    isHeard = true;
    return () => {};
  });
  getBuiltinModule('crypto').randomBytes(1, () => {});
  stop();
  return isHeard ? undefined : 'the `ondone` of a job in the thread pool';
}

/** Where that cannot be told, it counts as doing so. */
export function keepsProcessAlive(worker: Worker): boolean {
  const handle = underSymbol(worker, 'kHandle') as { hasRef?(): boolean } | undefined;
  return handle?.hasRef?.() ?? true;
}
