/** By the name in `CONFIGURATION`: the runner, its page, and whose API the tests use. */
module.exports = {
  'jest-stand-in': { runner: 'jest', environment: 'node' },
  'jest-jsdom': { runner: 'jest', environment: 'jsdom' },
  'jest-preset': { runner: 'jest', preset: 'furrow/compat/rtl', api: 'testing-library' },
  'jest-testing-library': { runner: 'jest', environment: 'jsdom', api: 'testing-library' },
  vitest: { runner: 'vitest' },
};
