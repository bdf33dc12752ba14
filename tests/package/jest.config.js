// Each file installs the packed tarball in scratch projects outside the checkout, and works there.
module.exports = {
  testMatch: ['<rootDir>/*.test.ts'],
  transform: { '\\.ts$': ['babel-jest', { rootMode: 'upward' }] },
  globalSetup: './scratch/pack.ts',
  globalTeardown: './scratch/remove.ts',
  // A snapshot is written only on request: see `npm run public-names`.
  ci: true,
  maxWorkers: 2,
  testTimeout: 600_000,
  verbose: true,
};
