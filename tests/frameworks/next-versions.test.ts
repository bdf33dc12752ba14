// `tests/next` has the real Next. This checkout has none.
function mockRouterOn(version?: string) {
  jest.resetModules();
  if (version) jest.doMock('next/package.json', () => ({ version }), { virtual: true });
  return () => (require('furrow/next') as typeof import('furrow/next')).mockRouter();
}

test('says so when Next is not installed', () => {
  expect(mockRouterOn()).toThrow('`next` is not installed');
});

test.each(['14.2.3', '17.0.0-canary.1', '150.0.0'])('refuses Next %s', (version) => {
  expect(mockRouterOn(version)).toThrow(
    `supports Next 15 and 16, but Next ${version} is installed`,
  );
});

test('names the private part that a Next lacks', () => {
  expect(mockRouterOn('16.99.0')).toThrow(/needs `AppRouterContext` .* Next 16\.99\.0/);
});
