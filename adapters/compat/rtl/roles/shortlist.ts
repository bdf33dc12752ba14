/** Whether an element may be a match. Only `false` is sure. */
export type Sieve = (element: Element) => boolean;

/** How the selector begins by which Testing Library lists the elements that may have a role. */
const BY_ROLE = '*[role~=';

/**
 * Runs a role query on only those elements that pass the sieve. The query begins by asking its
 * container for candidates, so that one call is answered here. A wrapper around the container would
 * do the same, but would show in errors and reach the suite's `getElementError`.
 */
export function withShortlist<Result>(
  container: Element,
  sieve: Sieve,
  query: () => Result,
): Result {
  if (Object.hasOwn(container, 'querySelectorAll')) return query();

  const restore = (): boolean => Reflect.deleteProperty(container, 'querySelectorAll');
  const shortlist = (selector: string): Iterable<Element> => {
    restore();
    const all = container.querySelectorAll(selector);
    return selector.startsWith(BY_ROLE) ? Array.from(all).filter(sieve) : all;
  };
  Reflect.defineProperty(container, 'querySelectorAll', { value: shortlist, configurable: true });
  try {
    return query();
  } finally {
    restore();
  }
}
