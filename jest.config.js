// Tests import `furrow/…`, which resolves to the build in `dist/`.
const web = {
  displayName: 'web',
  preset: './jest.preset.js',
  roots: ['<rootDir>/tests', '<rootDir>/docs'],
  testMatch: ['**/*.test.ts?(x)'],
  testPathIgnorePatterns: ['\\.native\\.test\\.', '/tests/(bench|expo|kits|package)/'],
};

const native = {
  displayName: 'native',
  preset: '@react-native/jest-preset',
  setupFilesAfterEnv: ['furrow/jest'],
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.native.test.ts?(x)'],
  testPathIgnorePatterns: ['/tests/(bench|expo|kits|package)/'],
  transform: {
    '\\.[jt]sx?$': ['babel-jest', { configFile: false, presets: ['@react-native/babel-preset'] }],
  },
  transformIgnorePatterns: [
    'node_modules/(?!@?react-native|@react-navigation/)',
    '<rootDir>/dist/',
  ],
};

// React Native loads a component on first use, so with a cold cache a test waits for Babel.
module.exports = { projects: [web, native], testTimeout: 60_000 };
