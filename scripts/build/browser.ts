/**
 * The build for browsers: ES modules, made of the same source. Where a file has a twin named
 * `….browser.ts`, the twin takes its place.
 */
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';

import { build, type Plugin } from 'esbuild';

import { ariaNames } from './aria-names';
import { ariaTables } from './aria-tables';
import { ENTRIES, type Entry } from './entries';
import { COMPACT } from './output';

const FOLDER = 'dist/browser';

const twins: Plugin = {
  name: 'browser-twins',
  setup(plugin) {
    plugin.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const twin = path.replace(/ts$/, 'browser.ts');
      return existsSync(twin) ? { contents: await readFile(twin), loader: 'ts' } : undefined;
    });
  },
};

/** The source requires fetch-mock on first use. A browser has to import it. */
const importedFetchMock: Plugin = {
  name: 'imported-fetch-mock',
  setup(plugin) {
    plugin.onResolve({ filter: /^fetch-mock$/ }, ({ path, kind }) =>
      kind === 'require-call' ? { path, namespace: 'imported' } : { path, external: true },
    );
    plugin.onLoad({ filter: /./, namespace: 'imported' }, () => ({
      contents: "export { FetchMock, defaultFetchMockConfig } from 'fetch-mock';",
    }));
  },
};

/**
 * Vite serves a set-up file as it is, but gives a test a copy of each package that it has bundled
 * again. So the set-up holds no code of its own: it reaches the test's copy by the package's name.
 * If no test imports that, Vite serves it unbundled, and its import of React, which is CommonJS, fails.
 */
const SET_UP = `export const { __setUpVitest: setUpVitest } = await import('furrow/dom').catch((cause) => {
  if (!(cause instanceof SyntaxError)) throw cause;
  throw new Error(
    "Vite has not bundled 'furrow/dom', since it found no test that imports it. " +
      "Add \`optimizeDeps: { include: ['furrow/dom'] }\` to the configuration.",
    { cause },
  );
});
`;

const setUpInDom: Plugin = {
  name: 'set-up-in-dom',
  setup(plugin) {
    plugin.onLoad({ filter: /adapters[\\/]dom[\\/]index\.ts$/ }, async ({ path }) => ({
      contents: `${await readFile(path, 'utf8')}
        export { setUpVitest as __setUpVitest } from '../runners/vitest/set-up';`,
      loader: 'ts',
    }));
  },
};

export async function buildForBrowsers(): Promise<void> {
  const entries = ENTRIES.filter(({ inBrowser }) => inBrowser === 'runs');
  await build({
    ...COMPACT,
    target: 'es2023',
    entryPoints: entries.map(({ name, source }) => ({ in: source, out: name })),
    outdir: FOLDER,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    external: ['react', 'react-dom'],
    define: { 'process.env.VITEST': 'true' },
    plugins: [setUpInDom, twins, importedFetchMock, ariaTables, ariaNames],
  });
  await writeFile(`${FOLDER}/vitest-set-up.mjs`, SET_UP);
}

/** Each of the entry's names throws when it is used. An entry with none throws as it loads. */
function refusal({ path = '' }: Entry, names: string[]): string {
  const message =
    `'furrow${path.slice(1)}' needs Node. In a browser, use 'furrow/dom' with ` +
    "`setupFiles: ['furrow/vitest']`, and import any other library by its own name.";
  const refuse = `function refuse() { throw new Error(${JSON.stringify(message)}); }\n`;
  if (names.length === 0) return `${refuse}refuse();\n`;
  const absent = 'const absent = new Proxy(refuse, { get: refuse });';
  return `${refuse}${absent}\nexport { ${names.map((name) => `absent as ${name}`).join(', ')} };\n`;
}

export async function writeBrowserRefusals(exportsByEntry: Map<string, string[]>): Promise<void> {
  for (const entry of ENTRIES.filter(({ inBrowser }) => inBrowser === 'refuses')) {
    const names = exportsByEntry.get(entry.name) ?? [];
    await writeFile(`${FOLDER}/${entry.name}.mjs`, refusal(entry, names));
  }
}
