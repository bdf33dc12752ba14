module.exports = require('./tests/projects.cjs').repeats;
