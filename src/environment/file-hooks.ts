/** A runner's hooks, for what holds for one test file. */
export type FileHooks = Record<
  'beforeAll' | 'beforeEach' | 'afterAll',
  (hook: () => void, timeout?: number) => void
>;
