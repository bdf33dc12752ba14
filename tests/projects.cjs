/** Jest's projects. Tests import `furrow/…`, which resolves to the build in `dist/`. */
const { dirname } = require('node:path');

const web = {
  displayName: 'web',
  preset: './jest.preset.js',
  roots: ['<rootDir>/tests', '<rootDir>/docs'],
  testMatch: ['**/*.test.ts?(x)'],
  testPathIgnorePatterns: [
    '/tests/dom/real/',
    '\\.native\\.test\\.',
    '/tests/(bench|browser|enzyme|expo|kits|next|package)/',
  ],
};

// The suites that hold for both web pages run again where there is a real document.
const realPage = (displayName, testEnvironment) => ({
  ...web,
  testPathIgnorePatterns: ['\\.native\\.test\\.'],
  displayName,
  testEnvironment,
  testMatch: require('./real-page.cjs').map((glob) => `<rootDir>/${glob}`),
});

const native = {
  displayName: 'native',
  preset: '@react-native/jest-preset',
  setupFilesAfterEnv: ['furrow/jest'],
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.native.test.ts?(x)'],
  testPathIgnorePatterns: ['/tests/(bench|browser|enzyme|expo|kits|next|package)/'],
  transform: {
    '\\.[jt]sx?$': ['babel-jest', { configFile: false, presets: ['@react-native/babel-preset'] }],
  },
  transformIgnorePatterns: [
    'node_modules/(?!@?react-native|@react-navigation/)',
    '<rootDir>/dist/',
  ],
};

// One suite for React Testing Library, on the real packages and on the face. Only the first may write
// its snapshots: `jest --selectProjects rtl-oracle --updateSnapshot`.
const rtl = Object.entries({
  'rtl-oracle': { testEnvironment: 'jsdom' },
  'rtl-jsdom': { preset: './dist/rtl-preset.cjs', testEnvironment: 'jsdom' },
  'rtl-stand-in': { preset: './dist/rtl-preset.cjs' },
}).map(([displayName, options]) => ({
  ...options,
  displayName,
  roots: ['<rootDir>/tests/compat/rtl/suite', '<rootDir>/tests/renders'],
  testMatch: ['**/*.suite.tsx'],
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
}));

const PROJECTS = [
  web,
  realPage('jsdom', 'jsdom'),
  realPage('happy-dom', '@happy-dom/jest-environment'),
  // And on the stand-in page, rendered by React DOM.
  {
    ...realPage('react-dom', 'furrow/environment'),
    setupFilesAfterEnv: ['<rootDir>/tests/with-react-dom.ts'],
    testPathIgnorePatterns: ['\\.native\\.test\\.', '/tests/dom/real/'],
  },
  native,
  ...rtl,
  ...Object.values(require('./faults/projects.cjs')('./dist/rtl-preset.cjs')),
];

/** These run no file of their own: each repeats another project's, on a further page or renderer. */
const REPEATS = ['happy-dom', 'react-dom', 'rtl-jsdom', 'faults-jsdom'];
const isRepeat = ({ displayName }) => REPEATS.includes(displayName);

const configWith = (projects) => ({
  rootDir: dirname(__dirname),
  projects,
  // React Native loads a component on first use, so with a cold cache a test waits for Babel.
  testTimeout: 60_000,
  // Jest would leave one core idle, and so use only one of two.
  maxWorkers: '100%',
});

exports.main = configWith(PROJECTS.filter((project) => !isRepeat(project)));
exports.repeats = configWith(PROJECTS.filter(isRepeat));
