/** The Vite plugin that runs a Testing Library suite on Furrow, under Vitest. */
import { builtFile, replacements } from './modules';

/** The part of Vitest's configuration that the plugin reads or adds to. */
interface TestOptions {
  environment?: string;
  setupFiles?: string | string[];
}

export interface FurrowPlugin {
  name: string;
  enforce: 'pre';
  config: (config: object) => { resolve: { alias: { find: RegExp; replacement: string }[] } };
}

/** Points the imports of Testing Library at Furrow. With no `environment`, tests get the stand-in page. */
export default function furrow(): FurrowPlugin {
  return {
    name: 'furrow:rtl',
    enforce: 'pre',
    config(config) {
      // Changed in place: what a plugin returns would come after the project's own set-up files.
      const test = ((config as { test?: TestOptions }).test ??= {});
      const own = [...(test.environment ? [] : ['vitest-document']), 'rtl-vitest'];
      test.setupFiles = [
        own.map((name) => builtFile(name, 'vitest')),
        test.setupFiles ?? [],
      ].flat();

      const alias = replacements('vitest').map(([pattern, name]) => ({
        find: new RegExp(pattern),
        replacement: builtFile(name, 'vitest'),
      }));
      return { resolve: { alias } };
    },
  };
}

export { furrow };
