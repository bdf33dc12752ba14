// Jest's transform for the suite. The automatic runtime is the one that applies no `defaultProps`.
const { transformSync } = require('esbuild');

const options = { loader: 'jsx', jsx: 'automatic', format: 'cjs', sourcemap: true };

exports.process = (source, sourcefile) => transformSync(source, { ...options, sourcefile });
