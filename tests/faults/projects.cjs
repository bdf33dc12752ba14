/** Jest's projects for the faulty components. Only the oracle may record: `npm run record:faults`. */
const project = (setUp, options) => ({
  ...options,
  displayName: `faults-${setUp}`,
  globals: { SET_UP: setUp, IS_RECORDING: setUp === 'oracle' && 'RECORD_FAULTS' in process.env },
  roots: ['<rootDir>/tests/faults'],
  testMatch: ['**/*.faults.tsx'],
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
});

module.exports = (preset) => ({
  oracle: project('oracle', { testEnvironment: 'jsdom' }),
  jsdom: project('jsdom', { preset, testEnvironment: 'jsdom' }),
  'stand-in': project('stand-in', { preset }),
  // On the preset's page, so that only the renderer differs. Hydration is React DOM's alone.
  own: project('own', {
    preset,
    moduleNameMapper: { '^\\.+/driver$': '<rootDir>/tests/faults/own-driver.ts' },
    testPathIgnorePatterns: ['hydration'],
  }),
});
