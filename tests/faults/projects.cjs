/** Jest's projects for the faulty components, given where the preset is. */
module.exports = (preset) =>
  Object.entries({
    oracle: { testEnvironment: 'jsdom' },
    jsdom: { preset, testEnvironment: 'jsdom' },
    'stand-in': { preset },
  }).map(([setUp, options]) => ({
    ...options,
    displayName: `faults-${setUp}`,
    globals: { SET_UP: setUp },
    roots: ['<rootDir>/tests/faults'],
    testMatch: ['**/*.faults.tsx'],
    transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
  }));
