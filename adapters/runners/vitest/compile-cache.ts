import Module from 'node:module';

import { workerConfig } from './shares-worker';

/** From Node 22.10. */
interface CompileCache {
  enableCompileCache?(): void;
  flushCompileCache?(): void;
}

/**
 * Turns on Node's own cache of compiled modules, which checks each entry against the module's text,
 * and does without a folder that it cannot write. Gives the function that saves it, since Vitest
 * kills a worker before Node would.
 */
export function startCompileCache(): () => void {
  const { enableCompileCache, flushCompileCache } = Module as CompileCache;
  const { enabled, provider } = workerConfig().coverage ?? {};
  // V8 counts less exactly in code that comes from the cache.
  const isCounted = (enabled && provider !== 'istanbul') || process.env['NODE_V8_COVERAGE'];
  if (!enableCompileCache || !flushCompileCache || isCounted) return () => {};
  enableCompileCache();
  return () => flushCompileCache();
}
