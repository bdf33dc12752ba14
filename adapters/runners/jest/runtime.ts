/** `runtime: 'furrow/jest/runtime'`. This code runs outside the sandbox of a test file. */
import type { Context } from 'node:vm';

import { leaveOptions, optionsLeftIn, type RunnerOptions } from '../runner-options';
import { TEST_FILE } from '../test-file';
import { requireAsRunner } from './require-as-runner';
import { shareCodeWith } from './shared-code';

/** What Jest makes a runtime from, as far as Furrow's reads it. */
type Parts = [
  config: { testEnvironmentOptions: RunnerOptions },
  environment: { global: object; getVmContext(): Context | null },
  resolver: unknown,
  transformer: unknown,
  files: unknown,
  coverage: { collectCoverage: boolean; coverageProvider: string },
  testPath: string,
  ...rest: unknown[],
];

type RuntimeClass = new (...parts: Parts) => object;

const JestRuntime: RuntimeClass = (requireAsRunner('jest-runtime') as { default: RuntimeClass })
  .default;

/** Jest's own runtime, with each module compiled once for all the test files of a worker. */
export default class FurrowRuntime extends JestRuntime {
  constructor(...parts: Parts) {
    super(...parts);
    const [config, environment, , , , coverage, testPath] = parts;
    // For an environment that is not Furrow's, and so has passed on none.
    if (!optionsLeftIn(environment.global)) {
      leaveOptions(environment.global, config.testEnvironmentOptions);
    }
    Object.defineProperty(environment.global, TEST_FILE, { value: testPath });
    const sandbox = environment.getVmContext();
    // V8 keeps its counts with the compiled code, and by positions that a wrapper would shift.
    const isCounted = coverage.collectCoverage && coverage.coverageProvider === 'v8';
    if (sandbox && !isCounted) shareCodeWith(sandbox, testPath);
  }
}
