/** What to add to the runner's "timed out", which says nothing of a clock that jumps. */
export function explainTimeout(skipped: number, obstacle: string | undefined): Error | undefined {
  if (obstacle) {
    return note(
      `\`skipIdleTime\` could not jump to the next timer, because ${obstacle} was still open or at ` +
        'work. Close it, or let it finish, before the test waits.',
    );
  }
  if (skipped === 0) return undefined;
  return note(
    `\`skipIdleTime\` skipped ${Math.round(skipped).toLocaleString('en')} ms, and the test was still ` +
      'waiting. More time would not help: look for a promise that nothing settles, or a loop that ' +
      'polls for something that never comes.',
  );
}

/** It has no stack, since none of its frames would be the test's. */
function note(text: string): Error {
  const error = new Error(`The test ran out of real time. ${text}`);
  error.stack = String(error);
  return error;
}
