// In band, the process that reports has run every test file.
const { appendFileSync } = require('node:fs');
const { basename } = require('node:path');

module.exports = class UsageReporter {
  onRunComplete(_contexts, { numTotalTests, testResults }) {
    const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
    const failed = testResults.flatMap(({ testFilePath, testExecError, testResults: tests }) => {
      const titles = tests.filter(({ status }) => status === 'failed').map(({ title }) => title);
      return (testExecError ? ['the whole file'] : titles).map(
        (title) => `${basename(testFilePath)}: ${title}`,
      );
    });
    const usage = {
      megabytes: maxRSS / 1024,
      cpu: (userCPUTime + systemCPUTime) / 1e6,
      tests: numTotalTests,
      failed,
    };
    appendFileSync(process.env.BENCH_OUTPUT, `${JSON.stringify(usage)}\n`);
  }
};
