/** The Vite plugin that runs a Testing Library suite on Furrow, under Vitest. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

import { builtFile, replacements, UNLAYERED } from './modules';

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

function isInstalled(id: string, root = '.'): boolean {
  try {
    return Boolean(createRequire(resolve(root, 'package.json')).resolve(id));
  } catch {
    return false;
  }
}

/** Puts Furrow's layers over Testing Library. With no `environment`, tests get the stand-in page. */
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

      const { root } = config as { root?: string };
      const alias = replacements('vitest')
        .filter(([, , id]) => id !== UNLAYERED || !isInstalled(id, root))
        .map(([pattern, name]) => ({
          find: new RegExp(pattern),
          replacement: builtFile(name, 'vitest'),
        }));
      return { resolve: { alias } };
    },
  };
}

export { furrow };
