const { jest } = require('./configurations.cjs');

const name = process.env.KITS ?? 'rtl';
if (!jest[name]) throw new Error(`KITS must be one of ${Object.keys(jest).join(', ')}.`);

module.exports = {
  roots: ['<rootDir>/suite'],
  testTimeout: 60_000,
  transform: { '\\.(tsx?|m?js)$': '<rootDir>/setup/transform.cjs' },
  transformIgnorePatterns: [
    '/node_modules/(?!.*\\.mjs$|until-async/|storybook/|@storybook/|@xyflow/|d3-|@?lit[-/]|@shoelace-style/)',
  ],
  ...jest[name],
};
