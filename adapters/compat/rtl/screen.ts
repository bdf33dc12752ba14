import type * as LzString from 'lz-string';

import { pageDocument } from './nodes';
import { debug } from './pretty-dom';
import { builtInQueries } from './queries/families';
import type { BoundFunctions, BuiltInQueries, Queries } from './queries/types';

export type Screen<Given extends Queries = BuiltInQueries> = BoundFunctions<Given> & {
  /** Logs the markup of the body, or of the nodes given. */
  debug: typeof debug;
  /** Logs, and gives, the address at which Testing Playground shows the markup. */
  logTestingPlaygroundURL: (element?: Element) => string | undefined;
};

function bind<Given extends Queries>(
  find: () => HTMLElement,
  queries: Given,
): BoundFunctions<Given> {
  const bound: Record<string, unknown> = {};
  for (const [name, query] of Object.entries(queries)) {
    bound[name] = (...args: unknown[]) => query(find(), ...args);
  }
  return bound as BoundFunctions<Given>;
}

/** The queries, limited to one element. They are added to `others`, if it is given. */
export function within(element: HTMLElement): BoundFunctions<BuiltInQueries>;
export function within<Given extends Queries = BuiltInQueries>(
  element: HTMLElement,
  queries?: Given,
  others?: object,
): BoundFunctions<Given>;
export function within(
  element: HTMLElement,
  queries: Queries = builtInQueries,
  others?: object,
): object {
  const bound = bind(() => element, queries);
  return others ? Object.assign(others, bound) : bound;
}

function logTestingPlaygroundURL(element: Element = pageDocument().body): string | undefined {
  if (!element?.innerHTML) {
    const isElement = element && 'innerHTML' in element;
    console.log(
      isElement
        ? "The provided element doesn't have any children."
        : "The element you're providing isn't a valid DOM element.",
    );
    return undefined;
  }
  const { compressToEncodedURIComponent } = require('lz-string') as typeof LzString;
  const markup = compressToEncodedURIComponent(element.innerHTML.replace(/[\t ]*\n[\t ]*/g, '\n'));
  const url = `https://testing-playground.com/#markup=${markup}`;
  console.log(`Open this URL in your browser\n\n${url}`);
  return url;
}

/** The queries, on the whole body. They need no render before them. */
export const screen: Screen = {
  ...bind(() => pageDocument().body, builtInQueries),
  debug,
  logTestingPlaygroundURL,
};
