// In band, the process that reports has run every test file.
const { appendFileSync } = require('node:fs');

module.exports = class UsageReporter {
  onRunComplete() {
    const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
    const usage = { megabytes: maxRSS / 1024, cpu: (userCPUTime + systemCPUTime) / 1e6 };
    appendFileSync(process.env.BENCH_OUTPUT, `${JSON.stringify(usage)}\n`);
  }
};
