import { intercept, sharedState } from '#core';

/** What Vitest's worker knows of the modules that it loads. */
interface WorkerState {
  resolvingModules?: Set<string>;
  evaluatedModules?: { idToModuleMap: Map<string, { promise?: unknown; evaluated: boolean }> };
}

const mocker = sharedState('vitest-mocker', () => ({
  watched: undefined as unknown,
  openCalls: 0,
}));

/** `vi.importActual` and its kin ask the other process too, and the worker keeps no record of it. */
export function watchMocker(): void {
  const owner = Reflect.get(globalThis, '__vitest_mocker__') as Record<string, unknown> | undefined;
  if (!owner || owner === mocker.watched) return;
  mocker.watched = owner;
  for (const name of ['importActual', 'importMock', 'resolveMocks']) {
    owner[name] = intercept(owner[name], (result) => {
      mocker.openCalls += 1;
      return Promise.resolve(result).finally(() => (mocker.openCalls -= 1));
    });
  }
}

/** Whether an `import()` is under way. Vitest has another process compile each module, which is slow. */
export function isVitestImporting(): boolean {
  const worker = Reflect.get(globalThis, '__vitest_worker__') as WorkerState | undefined;
  if (mocker.openCalls > 0 || worker?.resolvingModules?.size) return true;
  for (const module of worker?.evaluatedModules?.idToModuleMap.values() ?? []) {
    if (module.promise && !module.evaluated) return true;
  }
  return false;
}
