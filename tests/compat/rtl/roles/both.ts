import * as real from '@testing-library/dom';
import * as fast from 'furrow/compat/rtl/pure';

export { fast, real };

export type Library = Pick<typeof real, Extract<keyof typeof real, `${string}ByRole`>>;

/** Gives an element's place for the element, since `toEqual` takes equal markup for the same node. */
function placesOf(found: unknown): unknown {
  if (Array.isArray(found)) return found.map(placesOf);
  return found && [...document.querySelectorAll('*')].indexOf(found as Element);
}

const failure = ({ name, message }: Error) => ({ name, message });

export function outcomeOf(query: () => unknown): unknown {
  try {
    const found = query();
    return found instanceof Promise ? found.then(placesOf, failure) : placesOf(found);
  } catch (error) {
    return failure(error as Error);
  }
}

/** How many styles a query reads in the body. Each name that the library works out costs some. */
export function stylesReadBy(query: () => unknown): number {
  const { getComputedStyle } = window;
  let count = 0;
  window.getComputedStyle = (...args) => {
    if (args[0] !== document.documentElement) count += 1;
    return getComputedStyle(...args);
  };
  try {
    query();
  } finally {
    window.getComputedStyle = getComputedStyle;
  }
  return count;
}

const defaults = { ...real.getConfig() };

afterEach(() => {
  real.configure(defaults);
  jest.restoreAllMocks();
  jest.useRealTimers();
  document.body.replaceChildren();
});
