exports.testEnvironment = 'node';
exports.runtime = require.resolve('./dist/jest-runtime.cjs');
exports.setupFilesAfterEnv = [require.resolve('./dist/jest.cjs')];
