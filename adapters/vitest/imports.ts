/** What Vitest's worker knows of the modules that it loads. */
interface WorkerState {
  resolvingModules?: Set<string>;
  evaluatedModules?: { idToModuleMap: Map<string, { promise?: unknown; evaluated: boolean }> };
}

/** Whether an `import()` is under way. Vitest has another process compile each module, which is slow. */
export function isVitestImporting(): boolean {
  const worker = Reflect.get(globalThis, '__vitest_worker__') as WorkerState | undefined;
  if (worker?.resolvingModules?.size) return true;
  for (const module of worker?.evaluatedModules?.idToModuleMap.values() ?? []) {
    if (module.promise && !module.evaluated) return true;
  }
  return false;
}
