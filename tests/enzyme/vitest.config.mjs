const project = (name, test) => ({
  test: {
    name,
    include: ['suite/{mount,shallow,timing,furrow}.test.jsx'],
    globals: true,
    isolate: false,
    testTimeout: 60_000,
    ...test,
  },
});

export default {
  test: {
    maxWorkers: 1,
    projects: [
      project('jsdom', { environment: 'jsdom', setupFiles: ['suite/set-up.mjs'] }),
      project('stand-in', { setupFiles: ['furrow/vitest/document', 'suite/set-up.mjs'] }),
    ],
  },
};
