/** Testing Library in the build: the copies for projects that have none, and the imports of it. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

import { build, type Plugin } from 'esbuild';

import { BUNDLED_COPIES } from '../../adapters/compat/rtl/libraries/names';
import { COMPACT, writeCommonJs } from './output';

const LOADER = resolve('adapters/compat/rtl/libraries/load.ts');

const load = createRequire(resolve('package.json'));

/** Turns an import of Testing Library into a call of the loader, with the bundled version's names. */
export const testingLibraryImports: Plugin = {
  name: 'testing-library',
  setup(plugin) {
    plugin.onResolve({ filter: /^@testing-library\// }, ({ path }) =>
      path in BUNDLED_COPIES ? { path, namespace: 'testing-library' } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: 'testing-library' }, ({ path }) => {
      const { default: byDefault, ...named } = load(path) as Record<string, unknown>;
      const contents = `import { loadLibrary } from ${JSON.stringify(LOADER)};
        const library = loadLibrary('${path}');
        export const { ${Object.keys(named).join(', ')} } = library;
        ${byDefault ? 'export default library.default;' : ''}`;
      return { contents, resolveDir: '.' };
    });
  },
};

/** Emits each copy as a function of `require`. Returns the files that were read. */
export async function buildBundledCopies(): Promise<string[]> {
  const inputs = Object.entries(BUNDLED_COPIES).map(async ([id, name]) => {
    const { outputFiles, metafile } = await build({
      ...COMPACT,
      entryPoints: [load.resolve(id)],
      bundle: true,
      platform: 'node',
      external: ['react', 'react-dom', '@testing-library/dom'],
      banner: {
        js: 'module.exports = function (require) {\nvar module = { exports: {} }, exports = module.exports;',
      },
      footer: { js: 'return module.exports;\n};' },
      metafile: true,
      write: false,
    });
    await writeCommonJs(name, outputFiles.map(({ text }) => text).join(''));
    return Object.keys(metafile.inputs);
  });
  return (await Promise.all(inputs)).flat();
}
