/** What each form registers when it is imported. The hooks are spies: the test calls them. */
const afterEachSpy = jest.spyOn(globalThis, 'afterEach');

function hooksOf(entry: string) {
  const hooks: (() => unknown)[] = [];
  afterEachSpy.mockImplementation((hook) => void hooks.push(hook as () => unknown));
  let library;
  jest.isolateModules(() => void (library = { ...require(entry), React: require('react') }));
  return { hooks, library };
}

afterAll(() => afterEachSpy.mockRestore());

test('the main form cleans up after each test', async () => {
  const { hooks, library } = hooksOf('furrow/compat/rntl');
  const { root } = library.render(library.React.createElement('View'));
  await hooks[0]!();
  expect(root.isMounted).toBe(false);
});

test('the pure form does not, and RNTL_SKIP_AUTO_CLEANUP stops the main one', () => {
  expect(hooksOf('furrow/compat/rntl/pure').hooks).toEqual([]);

  process.env.RNTL_SKIP_AUTO_CLEANUP = 'true';
  expect(hooksOf('furrow/compat/rntl').hooks).toEqual([]);
  delete process.env.RNTL_SKIP_AUTO_CLEANUP;
});
