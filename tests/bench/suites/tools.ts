/** The realistic suites, and the ways in which each is run. Each is written for Testing Library. */
import { join } from 'node:path';

import { GENERATED, writeApplication, writeKits } from './files';

export interface Tool {
  name: string;
  runner: 'Jest' | 'Vitest';
  workers: number;
  /** For Vitest, `plugin` holds the options of Furrow's. */
  config: Record<string, any>;
  /** For Furrow: the tool to compare it with. */
  peer?: string;
  /** The least `peer / Furrow` in wall time that meets the target. */
  target?: number;
}

export interface Suite {
  title: string;
  /** The package that gets the packed Furrow. */
  folder: string;
  writeFiles?: (folder: string) => void;
  jest: Record<string, any>;
  vitest?: Record<string, any>;
  tools: Tool[];
}

const KITS = join(__dirname, '../../kits');
const kits = require(join(KITS, 'jest.config.js'));
const { transformIgnorePatterns } = require('../../../jest.config.js').projects.find(
  ({ displayName }) => displayName === 'native',
);

const shared = (path: string, options?: object) => [
  join(__dirname, 'transform.cjs'),
  { path: require.resolve(path), options },
];

const SKIPPING = { skipIdleTime: true };

/** The peer's configuration, the one changed line, and that with idle time skipped. */
const WEB = {
  Jest: [
    { testEnvironment: 'jsdom' },
    { preset: 'furrow/compat/rtl' },
    { preset: 'furrow/compat/rtl', testEnvironmentOptions: SKIPPING },
  ],
  Vitest: [{ environment: 'jsdom' }, { plugin: {} }, { plugin: SKIPPING }],
};

function webTools(runner: Tool['runner'], workers: number, targets: number[] = []): Tool[] {
  const place = `${runner}, ${workers === 1 ? 'in band' : `${workers} workers`}`;
  const peer = `${place}: RTL on jsdom`;
  const [jsdom, line, skipping] = WEB[runner] as [object, object, object];
  return [
    { name: peer, config: jsdom },
    { name: `${place}: Furrow`, config: line, peer, target: targets[0] },
    { name: `${place}: Furrow, skipping`, config: skipping, peer, target: targets[1] },
  ].map((tool) => ({ ...tool, runner, workers }));
}

/** `msw/node` has no build for browsers. */
const CONDITIONS = { customExportConditions: ['node'] };

const underBothRunners = () => [
  ...webTools('Jest', 1, [3, 3.5]),
  ...webTools('Vitest', 1, [2.5]),
  ...webTools('Jest', 2),
  ...webTools('Vitest', 2),
];

const generated = (...setUps: string[]) => ({
  jest: {
    roots: [`<rootDir>/${GENERATED}`],
    setupFilesAfterEnv: setUps,
    transformIgnorePatterns: kits.transformIgnorePatterns,
    transform: { [Object.keys(kits.transform)[0]!]: shared(join(KITS, 'setup/transform.cjs')) },
  },
  vitest: { dir: GENERATED, setupFiles: setUps },
});

function nativeTool(name: string, library: string, more: Partial<Tool> = {}): Tool {
  const config = {
    moduleNameMapper: { '^@testing-library/react-native$': library },
    ...more.config,
  };
  return { name, runner: 'Jest', workers: 1, ...more, config };
}

const ON_FURROW = { peer: 'RNTL 14', config: { runtime: 'furrow/jest/runtime' } };
const APPLICATION = join(__dirname, '../application');
const SHIMS = join(KITS, 'setup/shims.ts');
const application = generated(SHIMS, join(APPLICATION, 'set-up.ts'));

export const REAL_SUITES: Record<string, Suite> = {
  application: {
    title: 'An application',
    folder: APPLICATION,
    writeFiles: writeApplication,
    jest: { ...application.jest, testEnvironmentOptions: CONDITIONS },
    vitest: application.vitest,
    tools: underBothRunners(),
  },
  kits: {
    title: 'UI kits',
    folder: KITS,
    writeFiles: writeKits,
    ...generated(join(KITS, 'setup/jest-dom.ts'), SHIMS),
    tools: underBothRunners(),
  },
  data: {
    title: 'Data and forms',
    folder: __dirname,
    jest: {
      roots: ['<rootDir>/data'],
      setupFilesAfterEnv: [join(__dirname, 'matchers.js')],
      transform: { '\\.tsx?$': shared('babel-jest', { rootMode: 'upward' }) },
    },
    tools: webTools('Jest', 1, [0, 8]),
  },
  screens: {
    title: 'Native screens',
    folder: __dirname,
    jest: {
      preset: '@react-native/jest-preset',
      roots: ['<rootDir>/native'],
      transform: {
        '^.+\\.(js|ts|tsx)$': shared('babel-jest', {
          configFile: false,
          presets: ['@react-native/babel-preset'],
        }),
      },
      transformIgnorePatterns,
    },
    tools: [
      nativeTool('RNTL 14', 'rntl-14'),
      nativeTool('Furrow', 'furrow/compat/rntl', ON_FURROW),
      nativeTool('Furrow, skipping', 'furrow/compat/rntl', {
        ...ON_FURROW,
        config: { ...ON_FURROW.config, testEnvironmentOptions: SKIPPING },
        target: 3,
      }),
    ],
  },
};
