export default {
  test: {
    include: ['suite/{mount,shallow,timing,furrow}.test.jsx'],
    environment: 'jsdom',
    globals: true,
    maxWorkers: 1,
    isolate: false,
    testTimeout: 60_000,
    setupFiles: ['suite/set-up.mjs'],
  },
};
