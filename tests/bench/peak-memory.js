// Jest's global teardown: in band, this process has run every test file.
module.exports = () => {
  const megabytes = process.resourceUsage().maxRSS / 1024;
  require('node:fs').appendFileSync(process.env.BENCH_OUTPUT, `${JSON.stringify({ megabytes })}\n`);
};
