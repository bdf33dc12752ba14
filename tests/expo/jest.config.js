// Expo Router's helpers import RNTL. Each project answers that import with something else.
const project = (displayName, library, more) => ({
  displayName,
  id: 'expo',
  transform: { '\\.[jt]sx?$': './transform.js' },
  preset: 'jest-expo',
  resolver: 'react-native-worklets/jest/resolver',
  setupFiles: ['react-native-gesture-handler/jestSetup'],
  testMatch: [`<rootDir>/suite/{common,routes,animation,${displayName}*}.test.tsx`],
  moduleNameMapper: library ? { '^@testing-library/react-native$': library } : {},
  ...more,
});

module.exports = {
  projects: [
    project('native', 'furrow/native', { setupFilesAfterEnv: ['furrow/jest'] }),
    project('face', 'furrow/compat/rntl'),
    // The oracle.
    project('rntl'),
  ],
  // With a cold cache, the first test waits for Babel.
  testTimeout: 120_000,
};
