/**
 * The stand-in page as an environment of Vitest's, so that files are compiled for a browser. As under
 * Jest, it only leaves word: a set-up file makes the page, with the copy of Furrow that tests import.
 * Vitest loads this file with no help for CommonJS, so it imports none of the shared code.
 */
import { createRequire } from 'node:module';

import type { Environment } from 'vitest/runtime';

import type { PageRequest } from '../page-request';

const { version } = createRequire(import.meta.url)('vitest/package.json') as { version: string };
const isBeforeFour = Number.parseInt(version) < 4;

/** The page takes jsdom's place, and so its options. A file's docblock puts them under the page's name. */
function request(global: object, given: Record<string, object | undefined>): void {
  const own = Object.entries(given).find(([name]) => name.includes('vitest-environment'))?.[1];
  const value: PageRequest = {
    options: { url: 'http://localhost:3000', ...given['jsdom'], ...own },
  };
  Object.defineProperty(global, Symbol.for('furrow.pageRequest'), { value, configurable: true });
}

async function nodeEnvironment(): Promise<Required<Environment>> {
  const entry = isBeforeFour ? 'vitest/environments' : 'vitest/runtime';
  const { builtinEnvironments } = (await import(
    /* @vite-ignore */ entry
  )) as typeof import('vitest/runtime');
  return builtinEnvironments.node as Required<Environment>;
}

export default {
  name: 'furrow',
  ...(isBeforeFour ? { transformMode: 'web' } : { viteEnvironment: 'client' }),
  setup(global: object, options) {
    request(global, options);
    return {
      teardown: () => void Reflect.deleteProperty(global, Symbol.for('furrow.pageRequest')),
    };
  },
  async setupVM(options) {
    const sandbox = await (await nodeEnvironment()).setupVM(options);
    request(sandbox.getVmContext(), options);
    return sandbox;
  },
} satisfies Environment as object;
