/** `@testing-library/react-native` 13 on Furrow. Importing it registers matchers and clean-up. */
import { endFile, type Matcher, serializer } from '#core';

import { scopeOptionsToFile } from '../../runners/file-scope';
import { nodeMatchers, registerMatchers } from '../../runners/matchers';
import { matchers } from './matchers';
import { cleanupAsync } from './pure';

export * from './pure';

interface Runner {
  afterEach?: (hook: () => Promise<void>) => void;
  afterAll?: (hook: () => void) => void;
  expect?: {
    extend(matchers: object): void;
    addSnapshotSerializer(plugin: object): void;
    getState(): { currentTestName?: string };
  };
}

const { afterAll, afterEach, expect } = globalThis as Runner;

for (const [name, matcher] of matchers) nodeMatchers.set(name, matcher);
if (expect) {
  registerMatchers<Matcher>(
    (named) => expect.extend(named),
    (matcher) => matcher,
  );
  expect.addSnapshotSerializer(serializer);
}
// A test may load the face afresh, and Jest takes no hooks from inside one.
if (!expect?.getState().currentTestName) {
  scopeOptionsToFile(globalThis as object);
  afterAll?.(endFile);
}
if (!process.env['RNTL_SKIP_AUTO_CLEANUP']) afterEach?.(cleanupAsync);
