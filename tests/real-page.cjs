/** The test files that run where there is a real document. All but the last also run without. */
module.exports = [
  'tests/{debug,matchers,queries}/*.test.tsx',
  // esbuild runs only in the node environment, and the diffs are Jest's own.
  'tests/harness/!(compiled-async|failed-expect).test.tsx',
  // jsdom has no `fetch`, and happy-dom's is not Node's.
  'tests/waiting/!(real-fetch).test.tsx',
  'tests/robustness/web.test.tsx',
  'tests/runners/held-errors.test.tsx',
  'tests/conformance/dom-basics.test.tsx',
  'tests/conformance/{adapter,components}/dom.test.tsx',
  'tests/conformance/react/{act,errors,hooks,refs,suspense,transitions,visibility}.test.tsx',
  'tests/dom/{events,matchers,mocks,queries,user}/*.test.{ts,tsx}',
  'tests/renders/record.test.tsx',
  'tests/renderer/owner-stacks.test.tsx',
  'tests/dom/{aria-snapshot,same-on-both-pages}.test.tsx',
  'tests/oracle/browser-rules*.test.tsx',
  'tests/compat/user-event.test.tsx',
  'tests/dom/real/*.test.tsx',
];
