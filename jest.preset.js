exports.testEnvironment = 'node';
exports.setupFilesAfterEnv = [require.resolve('./dist/jest.cjs')];
