export default {
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    globals: true,
    setupFiles: ['furrow/vitest'],
    include: ['suite/*.test.tsx'],
    testTimeout: 60_000,
  },
};
