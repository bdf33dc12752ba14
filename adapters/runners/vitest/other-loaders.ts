/** Whether hooks other than Furrow's may have a say in how Node resolves an import, as tsx's or Yarn's do. */
import { workerConfig } from './shares-worker';

const PRELOAD = /(?:^|[\s"])(?:-r|--require|--import|--loader|--experimental[-_]loader)[\s=]/;

/** Vitest preloads this file itself. It has no hooks. */
const VITESTS_OWN = 'suppress-warnings.cjs';

/** Those that came before the set-up files. Without its module runner, Vitest mocks by such a hook. */
export function hasEarlierHooks(): boolean {
  const flags = process.execArgv.filter((_, at, all) => !all[at + 1]?.endsWith(VITESTS_OWN));
  return (
    PRELOAD.test([...flags, process.env['NODE_OPTIONS']].join(' ')) ||
    workerConfig().experimental?.viteModuleRunner === false
  );
}

/** Those of `module.register`, which are asked last, whenever they came. Node loads their support on first use. */
export function hasThreadedHooks(): boolean {
  const loaded = Reflect.get(process, 'moduleLoadList') as string[] | undefined;
  return loaded?.includes('NativeModule internal/modules/esm/hooks') ?? true;
}
