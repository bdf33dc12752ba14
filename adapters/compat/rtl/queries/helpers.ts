/** `queryHelpers`: the kit from which the built-in queries, and a suite's own, are made. */
import { byAttribute } from '../../../dom/queries/finders';
import { getConfig } from '../config';
import { waitFor, type waitForOptions } from '../waiting';
import { orComplaint, search, textOptions } from './search';
import { getSuggestedQuery } from './suggestions';
import type {
  BuiltQueryMethods,
  GetAllBy,
  GetBy,
  GetErrorFunction,
  Matcher,
  MatcherOptions,
  QueryBy,
  QueryMethod,
  Variant,
  WithSuggest,
} from './types';

export function getElementError(message: string | null, container: Element): Error {
  return getConfig().getElementError(message, container);
}

export function getMultipleElementsFoundError(message: string, container: Element): Error {
  const cure =
    '(If this is intentional, then use the `*AllBy*` variant of the query ' +
    '(like `queryAllByText`, `getAllByText`, or `findAllByText`)).';
  return getElementError(`${message}\n\n${cure}`, container);
}

export function queryAllByAttribute(
  attribute: string,
  container: HTMLElement,
  text: Matcher,
  options: MatcherOptions = {},
): HTMLElement[] {
  return search(container, byAttribute(attribute), orComplaint(text), textOptions(options));
}

export function queryByAttribute(
  attribute: string,
  container: HTMLElement,
  text: Matcher,
  options?: MatcherOptions,
): HTMLElement | null {
  const [first = null, second] = queryAllByAttribute(attribute, container, text, options);
  if (!second) return first;
  const message = `Found multiple elements by [${attribute}=${String(text)}]`;
  throw getMultipleElementsFoundError(message, container);
}

/** Makes a query for one element, or `null`, of one for all. */
export function makeSingleQuery<Args extends unknown[]>(
  queryAll: GetAllBy<Args>,
  describeMultiple: GetErrorFunction<Args>,
): QueryBy<Args> {
  return (container, ...args) => {
    const found = queryAll(container, ...args);
    if (found.length < 2) return found[0] ?? null;
    const list = found.map((element) => getElementError(null, element).message);
    const parts = [
      describeMultiple(container, ...args),
      'Here are the matching elements:',
      ...list,
    ];
    throw getMultipleElementsFoundError(parts.join('\n\n'), container);
  };
}

/** Makes a query throw where it finds nothing. */
export function makeGetAllQuery<Args extends unknown[]>(
  queryAll: GetAllBy<Args>,
  describeMiss: GetErrorFunction<Args>,
): GetAllBy<Args> {
  return (container, ...args) => {
    const found = queryAll(container, ...args);
    if (found.length > 0) return found;
    throw getElementError(describeMiss(container, ...args), container);
  };
}

/** Makes a query wait until it stops throwing. */
export function makeFindQuery<Target, Options, Found>(
  get: QueryMethod<[Target, Options?], Found>,
): QueryMethod<[Target, Options?, waitForOptions?], Promise<Found>> {
  return (container, target, options, wait) =>
    waitFor(() => get(container, target, options), { container, ...wait });
}

/** With `throwSuggestions`, has a query throw where one better query finds all that it found. */
function suggesting<Args extends unknown[], Found extends HTMLElement | HTMLElement[] | null>(
  query: QueryMethod<Args, Found>,
  name: string,
  variant: Variant,
): QueryMethod<Args, Found> {
  return (container, ...args) => {
    const found = query(container, ...args);
    const { suggest = getConfig().throwSuggestions } = (args.at(-1) ?? {}) as WithSuggest;
    if (!suggest || !found) return found;

    const all = ([found].flat() as HTMLElement[]).map((each) => getSuggestedQuery(each, variant));
    const [first] = all;
    const isBetter = first && !name.endsWith(first.queryName);
    const [text, other] = isBetter ? new Set(all.map(String)) : [];
    if (!text || other) return found;
    throw getElementError(`A better query is available, try this:\n${text}\n`, container);
  };
}

export { suggesting as wrapAllByQueryWithSuggestion, suggesting as wrapSingleQueryWithSuggestion };

/** Makes `queryBy`, `getAllBy`, `getBy`, `findAllBy` and `findBy`, in that order, of a `queryAllBy`. */
export function buildQueries<Args extends unknown[]>(
  queryAll: GetAllBy<Args>,
  describeMultiple: GetErrorFunction<Args>,
  describeMiss: GetErrorFunction<Args>,
): BuiltQueryMethods<Args> {
  const { name } = queryAll;
  const getAll = makeGetAllQuery(queryAll, describeMiss);
  const get = makeSingleQuery(getAll, describeMultiple) as GetBy<Args>;
  return [
    suggesting(makeSingleQuery(queryAll, describeMultiple), name, 'query'),
    suggesting(getAll, name, 'getAll'),
    suggesting(get, name, 'get'),
    makeFindQuery(suggesting(getAll, name, 'findAll') as never),
    makeFindQuery(suggesting(get, name, 'find') as never),
  ];
}
