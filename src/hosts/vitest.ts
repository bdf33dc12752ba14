/** The private parts of Vitest, beside those in `runners.ts` and `runner-timers.ts`. */
import { patch } from '../environment/patch';
import { sharedState } from '../environment/shared-state';
import { versionOf } from './package-version';
import { firstMissing, warnOfPart, type Host } from './private-part';

export const VITEST: Host = {
  name: 'Vitest',
  tested: '4 or 5',
  version: () => versionOf('vitest'),
};

const UNSEEN = 'Waits and `skipIdleTime` do not see that a module is still loading.';

/** What Vitest's worker knows of the modules that it loads. */
interface WorkerState {
  resolvingModules?: Set<string>;
  evaluatedModules?: { idToModuleMap?: Map<string, { promise?: unknown; evaluated: boolean }> };
}

const mocker = sharedState('vitest-mocker', () => ({
  watched: undefined as unknown,
  openCalls: 0,
}));

/** A browser's mocker resolves its mocks as a part of each `import()`. */
const MOCKER_CALLS = [
  'importActual',
  'importMock',
  ...('__vitest_browser__' in globalThis ? [] : ['resolveMocks']),
];

/** `vi.importActual` and its kin ask the other process too, and the worker keeps no record of it. */
export function watchVitestMocker(): void {
  const owner = Reflect.get(globalThis, '__vitest_mocker__') as object | undefined;
  if (!owner || owner === mocker.watched) return;
  mocker.watched = owner;
  for (const name of MOCKER_CALLS) {
    patch(owner, name, {
      apply(call, receiver, args) {
        const result: unknown = Reflect.apply(call, receiver, args);
        mocker.openCalls += 1;
        return Promise.resolve(result).finally(() => (mocker.openCalls -= 1));
      },
    });
  }
}

/** Whether an `import()` is under way. Vitest has another process compile each module, which is slow. */
export function isVitestImporting(): boolean {
  const worker = Reflect.get(globalThis, '__vitest_worker__') as WorkerState | undefined;
  const modules = worker?.evaluatedModules?.idToModuleMap;
  if (!modules || !worker.resolvingModules) {
    warnOfPart(VITEST, 'the list of modules in `__vitest_worker__`', UNSEEN);
  } else if (firstMissing(mocker.watched, MOCKER_CALLS)) {
    warnOfPart(VITEST, '`__vitest_mocker__`', UNSEEN);
  }

  if (mocker.openCalls > 0 || worker?.resolvingModules?.size) return true;
  for (const module of modules?.values() ?? []) {
    if (module.promise && !module.evaluated) return true;
  }
  return false;
}
