afterEach(() => {
  jest.resetModules();
  process.env['NODE_ENV'] = 'test';
});

/** Loads Furrow beside a React that claims to be `version`, and makes a root. */
function createRootOn(version: string) {
  jest.resetModules();
  jest.doMock('react', () => ({ ...jest.requireActual<object>('react'), version }));
  const { createRoot } = require('furrow/renderer') as typeof import('furrow/renderer');
  return createRoot();
}

test.each(['16.14.0', '17.0.2', '18.2.0', '20.0.0'])(
  'React %s gets an error with the range',
  (version) => {
    expect(() => createRootOn(version)).toThrow(
      `Furrow supports React 18.3 to 19.x, but React ${version} is installed.`,
    );
  },
);

test.each([
  ['19.0.4', '19.0'],
  ['19.1.0-rc.1', '19.1'],
  ['19.4.0-canary-1a2b3c-20270101', '19.3'],
  ['19.10.0', '19.3'],
])('React %s gets the reconciler of %s', (version, line) => {
  jest.spyOn(console, 'warn').mockImplementation(() => {});
  const path = `../../dist/reconciler-${line}.cjs`;
  jest.doMock(path, () => {
    throw new Error(`Loaded ${line}`);
  });
  expect(() => createRootOn(version)).toThrow(`Loaded ${line}`);
  jest.dontMock(path);
});

test("React's production build gets an error with the cure", () => {
  process.env['NODE_ENV'] = 'production';
  expect(() => createRootOn('19.2.0')).toThrow(/development build.*NODE_ENV=test/);
});

test('loading Furrow leaves no timer on a fake clock, and no act open', () => {
  jest.useFakeTimers();
  jest.resetModules();
  jest.dontMock('react');
  const { createRoot } = require('furrow/renderer') as typeof import('furrow/renderer');
  const timers = jest.getTimerCount();
  jest.useRealTimers();
  expect(timers).toBe(0);

  const { act, createElement } = require('react') as typeof import('react');
  const root = createRoot();
  act(() => root.render(createElement('p')));
  expect(root.container.children).toHaveLength(1);
});
