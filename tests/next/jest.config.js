const nextJest = require('next/jest');

const { environment, preset, api } =
  require('./configurations.cjs')[process.env.CONFIGURATION ?? 'jest-stand-in'];

module.exports = nextJest({ dir: __dirname })({
  ...(preset ? { preset } : { testEnvironment: environment }),
  setupFiles: environment === 'jsdom' ? ['./setup/web-globals.cjs'] : [],
  setupFilesAfterEnv: preset ? [] : ['@testing-library/jest-dom', 'furrow/jest'],
  moduleNameMapper: api ? { '/tools-of-furrow$': `<rootDir>/suite/tools-of-${api}.ts` } : {},
  roots: ['suite'],
  // That file is written for Furrow's own API.
  testPathIgnorePatterns: api ? ['request.test'] : [],
  testTimeout: 60_000,
});
