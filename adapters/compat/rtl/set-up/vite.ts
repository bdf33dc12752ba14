/** The Vite plugin that runs a Testing Library suite on Furrow, under Vitest. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

import type { RunnerOptions } from '../../../runners/runner-options';
import { builtFile, replacements, UNLAYERED } from './modules';
import { withPlugin, type Project } from './vite-projects';

/** The part of Vitest's configuration that the plugin reads or adds to. */
interface ViteConfig {
  root?: string;
  test?: {
    root?: string;
    environment?: string;
    setupFiles?: string | string[];
    sequence?: object;
    provide?: object;
    projects?: Project[];
    browser?: { enabled?: boolean };
  };
}

interface Alias {
  find: RegExp;
  replacement: string;
}

export interface FurrowPlugin {
  name: string;
  enforce: 'pre';
  config: (config: object) => { resolve: { alias: Alias[] } };
  configResolved: (config: { server: { fs: { allow: string[] } } }) => void;
}

const SET_UP_FILE = builtFile('rtl-vitest', 'vitest');

function isInstalled(id: string, root: string): boolean {
  try {
    return Boolean(createRequire(resolve(root, 'package.json')).resolve(id));
  } catch {
    return false;
  }
}

function aliases(root: string): Alias[] {
  return replacements('vitest')
    .filter(([, , id]) => id !== UNLAYERED || !isInstalled(id, root))
    .map(([pattern, name]) => ({
      find: new RegExp(pattern),
      replacement: builtFile(name, 'vitest'),
    }));
}

function checkOptions({ skipIdleTime: _skips, network: _network, ...others }: RunnerOptions): void {
  const [name] = Object.keys(others);
  if (name)
    throw new Error(
      `Furrow's plugin has no option \`${name}\`. It has \`skipIdleTime\` and \`network\`.`,
    );
}

/** Puts Furrow's layers over Testing Library. With no `environment`, tests get the stand-in page. */
export default function furrow(options: RunnerOptions = {}): FurrowPlugin {
  checkOptions(options);
  return {
    name: 'furrow:rtl',
    enforce: 'pre',
    config(config: ViteConfig) {
      // Changed in place: what a plugin returns would come after the project's own set-up files.
      const test = (config.test ??= {});
      const root = resolve(test.root ?? config.root ?? '.');
      const setUps = [test.setupFiles ?? []].flat();
      // A project that extends the root's configuration has the plugin twice.
      if (test.browser?.enabled || setUps.includes(SET_UP_FILE)) return { resolve: { alias: [] } };

      test.setupFiles = [SET_UP_FILE, ...setUps];
      // The project's own need the page, which the first one makes.
      test.sequence = { ...test.sequence, setupFiles: 'list' };
      test.provide = { ...test.provide, furrow: options };
      test.environment ??= builtFile('vitest-environment', 'vitest');
      test.projects &&= withPlugin(test.projects, () => furrow(options), root);
      return { resolve: { alias: aliases(root) } };
    },
    // Vite serves a browser only the files below its root, and Furrow may be installed above that.
    configResolved: ({ server }) => void server.fs.allow.push(__dirname),
  };
}

export { furrow };
