let brief = false;

/** Runs `attempt` with errors that leave out their costly details, because nobody will read them. */
export function briefly<Result>(attempt: () => Result): Result {
  const previous = brief;
  brief = true;
  try {
    return attempt();
  } finally {
    brief = previous;
  }
}

export function isBrief(): boolean {
  return brief;
}
