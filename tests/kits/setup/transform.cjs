// Jest's transform for TypeScript, and for the packages that ship only ES modules.
const { transformSync } = require('esbuild');

exports.process = (source, sourcefile) =>
  transformSync(source, {
    sourcefile,
    loader: /\.tsx?$/.test(sourcefile) ? 'tsx' : 'js',
    format: 'cjs',
    jsx: 'automatic',
    sourcemap: true,
    supported: { 'dynamic-import': false },
  });
