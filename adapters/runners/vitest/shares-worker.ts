import { nodeGlobal } from '#core';

interface Isolation {
  isolate?: boolean;
  singleFork?: boolean;
  singleThread?: boolean;
}

/** Before Vitest 4, each pool had options of its own. */
interface Config extends Isolation {
  pool?: string;
  poolOptions?: Record<string, Isolation | undefined>;
  experimental?: { viteModuleRunner?: boolean };
  coverage?: { enabled?: boolean; provider?: string };
}

export function workerConfig(): Config {
  const worker = Reflect.get(globalThis, '__vitest_worker__') as { config?: Config } | undefined;
  return worker?.config ?? {};
}

/** Whether another test file may run in this worker. Where Vitest does not say, it may. */
export function sharesWorker(): boolean {
  const config = workerConfig();
  const { isolate, singleFork, singleThread } = {
    ...config,
    ...config.poolOptions?.[config.pool ?? ''],
  };
  return globalThis !== nodeGlobal || !isolate || !!singleFork || !!singleThread;
}
