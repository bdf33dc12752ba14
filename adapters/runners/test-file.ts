/** The key under which Jest's runtime leaves the test file's path: `setupFiles` have no `expect` to ask. */
export const TEST_FILE: unique symbol = Symbol.for('furrow.testFile');
