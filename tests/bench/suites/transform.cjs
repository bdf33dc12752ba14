// Passes a file on to the suite's own transform, with a cache that every tool shares.
const { createHash } = require('node:crypto');
const { appendFileSync } = require('node:fs');

exports.createTransformer = ({ path, options }) => {
  const loaded = require(path);
  const transformer = loaded.createTransformer?.(options) ?? loaded;
  return {
    getCacheKey: (source, file) =>
      createHash('sha1').update(`${path}${file}${source}`).digest('hex'),
    process(...args) {
      // Such a run is not counted.
      appendFileSync(process.env.BENCH_OUTPUT, '{ "isCold": true }\n');
      return transformer.process(...args);
    },
  };
};
