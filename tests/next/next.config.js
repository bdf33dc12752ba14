// Without this, Next warns of the lock files above.
module.exports = { outputFileTracingRoot: __dirname };
