/** `runtime: 'furrow/jest/runtime'`. This code runs outside the sandbox of a test file. */
import { join } from 'node:path';
import type { Context } from 'node:vm';

import { leaveOptions, optionsLeftIn, type RunnerOptions } from '../runner-options';
import { TEST_FILE } from '../test-file';
import { closeStorages, hooksForJest } from './file-storages';
import { requireAsRunner } from './require-as-runner';
import { shareCodeWith } from './shared-code';
import { SharedFiles } from './shared-files';
import { sharePathsOf, type Resolver } from './shared-paths';
import { StoredCode } from './stored-code';

/** What Jest makes a runtime from, as far as Furrow's reads it. */
type Parts = [
  config: { cache: boolean; cacheDirectory: string; testEnvironmentOptions: RunnerOptions },
  environment: { global: object; getVmContext(): Context | null },
  resolver: Resolver,
  transformer: unknown,
  files: Map<string, string>,
  coverage: { collectCoverage: boolean; coverageProvider: string },
  testPath: string,
  ...rest: unknown[],
];

interface Runtime {
  requireInternalModule(from: string, name?: string): unknown;
  teardown(): void;
}

type RuntimeClass = new (...parts: Parts) => Runtime;

const JestRuntime: RuntimeClass = (requireAsRunner('jest-runtime') as { default: RuntimeClass })
  .default;

const docblock = requireAsRunner('jest-docblock') as {
  extract(source: string): string;
  parse(docblock: string): Record<string, string | string[] | undefined>;
};

/** Jest's own runtime, with each module found, read and compiled once for all the files of a worker. */
export default class FurrowRuntime extends JestRuntime {
  readonly #store: StoredCode | undefined;

  constructor(...parts: Parts) {
    const [config, environment, resolver, transformer, files, coverage, testPath, ...rest] = parts;
    const sources = new SharedFiles(files);
    super(config, environment, resolver, transformer, sources, coverage, testPath, ...rest);
    sharePathsOf(resolver);
    if (config.cache) this.#store = new StoredCode(join(config.cacheDirectory, 'furrow-bytecode'));
    // For an environment that is not Furrow's, and so has passed on none.
    if (!optionsLeftIn(environment.global)) {
      const own = optionsInDocblock(files.get(testPath) ?? '');
      leaveOptions(environment.global, { ...config.testEnvironmentOptions, ...own });
    }
    Object.defineProperty(environment.global, TEST_FILE, { value: testPath });
    const sandbox = environment.getVmContext();
    // V8 keeps its counts with the compiled code, and by positions that a wrapper would shift.
    const isCounted =
      (coverage.collectCoverage && coverage.coverageProvider === 'v8') ||
      process.env['NODE_V8_COVERAGE'];
    if (sandbox && !isCounted && !isDebugged())
      shareCodeWith(sandbox, { testFile: testPath, store: this.#store });
  }

  override requireInternalModule(from: string, name?: string): unknown {
    return name === 'node:async_hooks' ? hooksForJest : super.requireInternalModule(from, name);
  }

  override teardown(): void {
    super.teardown();
    closeStorages();
    this.#store?.save();
  }
}

/** Jest adds a file's own options only to the configuration that it gives the environment. */
function optionsInDocblock(source: string): RunnerOptions {
  const json = docblock.parse(docblock.extract(source))['jest-environment-options'];
  return typeof json === 'string' ? (JSON.parse(json) as RunnerOptions) : {};
}

/** A debugger needs each module's source map, which the shared code leaves out. */
function isDebugged(): boolean {
  return process.features.inspector && Boolean(process.getBuiltinModule('inspector').url());
}
