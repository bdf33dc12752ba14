// `next/cache` needs these as it loads, and Jest's jsdom hides Node's.
const node = require('node:vm').runInThisContext('globalThis');

for (const name of ['Request', 'Response', 'ReadableStream', 'TextDecoder', 'TextEncoder']) {
  globalThis[name] ??= node[name];
}
