/** The lists of entry points in package.json, which are made from `ENTRIES`. */
import manifest from '../../package.json';
import { ENTRIES, type Entry } from './entries';

const PRESET = { types: './jest.preset.d.ts', default: './jest.preset.js' };

const exported = ENTRIES.flatMap((entry) => (entry.path ? [[entry.path, entry] as const] : []));

/**
 * `browser` alone does not mean a browser: Jest's jsdom asks for it too. Only a bundler also asks
 * for `module`, and one that bundles for Node, as Vitest does for its jsdom, asks for `node`.
 */
function byPlace(name: string): object {
  const file = `./dist/${name}.mjs`;
  // Jest 29 does not come back out of a branch in which nothing matched.
  const browser = { module: `./dist/browser/${name}.mjs`, default: file };
  return { node: file, browser, default: file };
}

function conditionsOf({ name, inBrowser }: Entry): object {
  const files = inBrowser ? byPlace(name) : { default: `./dist/${name}.mjs` };
  return {
    import: { types: `./dist/${name}.d.mts`, ...files },
    require: { types: `./dist/${name}.d.cts`, default: `./dist/${name}.cjs` },
  };
}

export const entryLists: Record<'exports' | 'imports' | 'typesVersions', object> = {
  exports: {
    ...Object.fromEntries(exported.map(([path, entry]) => [path, conditionsOf(entry)])),
    './jest-preset': PRESET,
    './package.json': './package.json',
  },
  imports: { '#vitest-set-up': byPlace('vitest-set-up') },
  // For `moduleResolution: node10`, which does not read `exports`.
  typesVersions: {
    '*': {
      ...Object.fromEntries(
        exported
          .filter(([path]) => path !== '.')
          .map(([path, { name }]) => [path.slice('./'.length), [`./dist/${name}.d.cts`]]),
      ),
      'jest-preset': [PRESET.types],
    },
  },
};

export function checkEntryLists(): void {
  if (JSON.stringify({ ...manifest, ...entryLists }) === JSON.stringify(manifest)) return;
  throw new Error('package.json does not list the entries of entries.ts. Run `npm run entries`.');
}
