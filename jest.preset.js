module.exports = {
  testEnvironment: 'node',
  setupFilesAfterEnv: [require.resolve('./dist/jest.cjs')],
};
