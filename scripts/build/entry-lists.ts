/** The lists of entry points in package.json, which are made from `ENTRIES`. */
import manifest from '../../package.json';
import { ENTRIES } from './entries';

const PRESET = { types: './jest.preset.d.ts', default: './jest.preset.js' };

const exported = ENTRIES.flatMap(({ name, path }) => (path ? [[path, name] as const] : []));

function conditionsOf(name: string): object {
  return {
    import: { types: `./dist/${name}.d.mts`, default: `./dist/${name}.mjs` },
    require: { types: `./dist/${name}.d.cts`, default: `./dist/${name}.cjs` },
  };
}

export const entryLists: Record<'exports' | 'typesVersions', object> = {
  exports: {
    ...Object.fromEntries(exported.map(([path, name]) => [path, conditionsOf(name)])),
    './jest-preset': PRESET,
    './package.json': './package.json',
  },
  // For `moduleResolution: node10`, which does not read `exports`.
  typesVersions: {
    '*': {
      ...Object.fromEntries(
        exported
          .filter(([path]) => path !== '.')
          .map(([path, name]) => [path.slice('./'.length), [`./dist/${name}.d.cts`]]),
      ),
      'jest-preset': [PRESET.types],
    },
  },
};

export function checkEntryLists(): void {
  if (JSON.stringify({ ...manifest, ...entryLists }) === JSON.stringify(manifest)) return;
  throw new Error('package.json does not list the entries of entries.ts. Run `npm run entries`.');
}
