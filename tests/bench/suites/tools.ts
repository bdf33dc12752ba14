/** The realistic suites, and the ways in which each is run. Each is written for Testing Library. */
import { join } from 'node:path';

export interface Tool {
  name: string;
  config: Record<string, any>;
  /** For Furrow: the peers to compare it with, of which the fastest counts. */
  peers?: string[];
  /** The least `peer / Furrow` in wall time that meets the target. */
  target?: number;
}

export interface Suite {
  title: string;
  /** The package that gets the packed Furrow. */
  folder: string;
  config: Record<string, any>;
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

/** Furrow by itself, with idle time skipped, and with compiled code shared as well. */
function withOptions(tool: Tool, skippingTarget?: number): Tool[] {
  const { name, config, peers } = tool;
  const setUps = [...(config['setupFilesAfterEnv'] ?? []), join(__dirname, 'skip-idle-time.js')];
  const skipping = { ...config, setupFilesAfterEnv: setUps };
  return [
    tool,
    { name: `${name}, skipping`, config: skipping, peers, target: skippingTarget },
    {
      name: `${name}, skipping, runtime`,
      config: { ...skipping, runtime: 'furrow/jest/runtime' },
      peers,
    },
  ];
}

function webTools(setUps: string[], targets: Record<string, number>): Tool[] {
  const setupFilesAfterEnv = [join(__dirname, 'matchers.js'), ...setUps];
  const face = { setupFilesAfterEnv, preset: 'furrow/compat/rtl' };
  const jsdom = { testEnvironment: 'jsdom' };
  const happyDom = { testEnvironment: '@happy-dom/jest-environment' };
  const peers = ['RTL on jsdom'];
  return [
    { name: 'RTL on jsdom', config: { setupFilesAfterEnv, ...jsdom } },
    { name: 'RTL on happy-dom', config: { setupFilesAfterEnv, ...happyDom } },
    ...withOptions(
      { name: 'stand-in', config: face, peers, target: targets['standIn'] },
      targets['skipping'],
    ),
    ...withOptions({
      name: 'jsdom',
      config: { ...face, ...jsdom },
      peers,
      target: targets['jsdom'],
    }).toSpliced(1, 1),
    { name: 'happy-dom', config: { ...face, ...happyDom }, peers: ['RTL on happy-dom'] },
  ];
}

const asRntl = (name: string) => ({
  moduleNameMapper: { '^@testing-library/react-native$': name },
});

export const REAL_SUITES: Record<string, Suite> = {
  kits: {
    title: 'UI kits',
    folder: KITS,
    config: {
      roots: kits.roots,
      transformIgnorePatterns: kits.transformIgnorePatterns,
      transform: { [Object.keys(kits.transform)[0]!]: shared(join(KITS, 'setup/transform.cjs')) },
      // The editor needs a real page, and every tool must run the same tests.
      testPathIgnorePatterns: ['tiptap'],
    },
    tools: webTools(['<rootDir>/setup/shims.ts'], { standIn: 1.5, skipping: 2.5, jsdom: 1.2 }),
  },
  data: {
    title: 'Data and forms',
    folder: __dirname,
    config: {
      roots: ['<rootDir>/data'],
      transform: { '\\.tsx?$': shared('babel-jest', { rootMode: 'upward' }) },
    },
    tools: webTools([], { skipping: 3 }),
  },
  screens: {
    title: 'Native screens',
    folder: __dirname,
    config: {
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
      { name: 'RNTL 13', config: {} },
      { name: 'RNTL 14', config: asRntl('rntl-14') },
      ...withOptions(
        { name: 'native', config: asRntl('furrow/compat/rntl'), peers: ['RNTL 13', 'RNTL 14'] },
        1.3,
      ),
    ],
  },
};
