import type { Report } from './runners';

/** Checks a run of `fixtures/isolation`: each bad test failed for its own reason, and no other did. */
export function expectIsolation({ passed, failed }: Report): void {
  expect(Object.keys(failed)).toEqual(
    passed.map((name) => name.replace('leaves the next one alone', 'fails')),
  );
  for (const [name, message] of Object.entries(failed)) {
    // Vitest's report has only a placeholder for a time-out's message.
    const timeOut = /Exceeded timeout|timed out|STACK_TRACE_ERROR/;
    expect(message).toMatch(name.includes('times out') ? timeOut : 'Broken on purpose');
  }
}
