// Run by `npm run test:versions`, which gets the Nodes first.
module.exports = {
  ...require('../jest.config.js'),
  rootDir: '..',
  testMatch: ['<rootDir>/versions/*.test.ts'],
};
