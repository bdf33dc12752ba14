// The preset's Babel, with one cache for all projects: each would take a minute to fill its own.
const { createTransformer } = require('babel-jest');

const [, options] = require('jest-expo/jest-preset').transform['\\.[jt]sx?$'];
const babel = createTransformer(options);

exports.process = babel.process;
exports.getCacheKey = (source, path, given) =>
  babel.getCacheKey(source, path, { ...given, configString: '' });
