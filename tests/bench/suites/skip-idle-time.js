// A set-up file for any of the suites. Each has its own copy of Furrow.
require(require.resolve('furrow', { paths: [process.cwd()] })).configure({ skipIdleTime: true });
