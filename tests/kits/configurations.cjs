// The ways in which the one suite is run. `KITS` picks one: `KITS=dom-jsdom npx jest`.
const SHIMS = '<rootDir>/setup/shims.ts';

/** The editor needs ranges and editable content, which only a real page has. */
const STAND_IN_IGNORES = ['tiptap'];

const AXE_ORACLE = 'axe-random';

const throughFurrowDom = {
  setupFilesAfterEnv: ['furrow/jest', SHIMS],
  moduleNameMapper: {
    '^@testing-library/react$': 'furrow/dom',
    '^@testing-library/user-event$': '<rootDir>/setup/furrow-user-event.ts',
  },
};

const withJestDom = { setupFilesAfterEnv: ['<rootDir>/setup/jest-dom.ts', SHIMS] };

exports.jest = {
  rtl: { ...withJestDom, testEnvironment: 'jsdom' },
  'dom-jsdom': { ...throughFurrowDom, testEnvironment: 'jsdom' },
  'dom-stand-in': {
    ...throughFurrowDom,
    testEnvironment: 'furrow/environment',
    testPathIgnorePatterns: STAND_IN_IGNORES,
  },
  'dom-react-dom': {
    ...throughFurrowDom,
    setupFilesAfterEnv: [...throughFurrowDom.setupFilesAfterEnv, '<rootDir>/setup/react-dom.ts'],
    testEnvironment: 'furrow/environment',
    testPathIgnorePatterns: STAND_IN_IGNORES,
  },
  'face-jsdom': { ...withJestDom, preset: 'furrow/compat/rtl', testEnvironment: 'jsdom' },
  'face-stand-in': {
    ...withJestDom,
    preset: 'furrow/compat/rtl',
    testPathIgnorePatterns: STAND_IN_IGNORES,
  },
};

exports.jest['face-skipping'] = {
  ...exports.jest['face-stand-in'],
  testEnvironmentOptions: { skipIdleTime: true },
};

for (const [name, row] of Object.entries(exports.jest)) {
  row.testPathIgnorePatterns = [
    ...(row.testPathIgnorePatterns ?? []),
    // The comparison of axe brings its own jsdom and takes seconds, so one row runs it.
    ...(name === 'face-stand-in' ? [] : [AXE_ORACLE]),
    // Only the preset takes a browser's members away, and leaves React's warnings of `act`.
    ...(name.startsWith('dom-') ? ['suite/probes', 'act-warning'] : []),
  ];
}

// The suite for `mockViewport`, `mockLayout` and `drag` gets no shims.
for (const name of ['dom-jsdom', 'dom-stand-in', 'dom-react-dom', 'face-jsdom', 'face-stand-in']) {
  const row = exports.jest[name];
  exports.jest[`mocks-${name}`] = {
    ...row,
    roots: ['<rootDir>/mocks-suite'],
    setupFilesAfterEnv: row.setupFilesAfterEnv.filter((file) => file !== SHIMS),
    // react-dnd ships only ES modules.
    transformIgnorePatterns: ['/node_modules/(?!.*\\.mjs$|@?react-dnd|dnd-core/)'],
  };
}

exports.vitest = {
  'mocks-face-jsdom': {
    environment: 'jsdom',
    dir: 'mocks-suite',
    setupFiles: ['./setup/jest-dom.ts'],
  },
  'face-jsdom': { environment: 'jsdom', exclude: [`**/${AXE_ORACLE}.*`] },
  'face-stand-in': { exclude: [...STAND_IN_IGNORES, AXE_ORACLE].map((kit) => `**/${kit}.*`) },
};
