/** `runtime: 'furrow/jest/runtime'`. This code runs outside the sandbox of a test file. */
import type { Context } from 'node:vm';

import { requireAsRunner } from './require-as-runner';
import { shareCodeWith } from './shared-code';

/** What Jest makes a runtime from, as far as Furrow's reads it. */
type Parts = [
  config: unknown,
  environment: { getVmContext(): Context | null },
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
    const [, environment, , , , coverage, testPath] = parts;
    const sandbox = environment.getVmContext();
    // V8 keeps its counts with the compiled code, and by positions that a wrapper would shift.
    const isCounted = coverage.collectCoverage && coverage.coverageProvider === 'v8';
    if (sandbox && !isCounted) shareCodeWith(sandbox, testPath);
  }
}
