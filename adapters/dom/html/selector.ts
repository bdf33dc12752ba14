/** Runs what parses a selector, and gives its refusal the same words on either page. */
export function checkingSelector<Result>(selector: string, parse: () => Result): Result {
  try {
    if (selector.trim() === '') throw new Error('It is empty.');
    return parse();
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new SyntaxError(`${JSON.stringify(selector)} is not a valid selector. ${reason}`, {
      cause,
    });
  }
}
