// For `npm test`. The repeats on further pages are left to `npm run test:repeats`.
module.exports = require('./tests/projects.cjs').main;
