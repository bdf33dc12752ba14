/** The types of Testing Library's queries, under its names. */
import type { AriaRole } from 'react';

import type { waitForOptions } from '../waiting';

export type MatcherFunction = (content: string, element: Element | null) => boolean;
export type Matcher = MatcherFunction | RegExp | number | string;
export type ByRoleMatcher = AriaRole;
export type NormalizerFn = (text: string) => string;

export interface DefaultNormalizerOptions {
  trim?: boolean | undefined;
  collapseWhitespace?: boolean | undefined;
}

export interface NormalizerOptions extends DefaultNormalizerOptions {
  normalizer?: NormalizerFn | undefined;
}

export interface WithSuggest {
  /** Overrides `throwSuggestions` for one query. */
  suggest?: boolean | undefined;
}

export interface MatcherOptions extends NormalizerOptions, WithSuggest {
  exact?: boolean | undefined;
}

export interface SelectorMatcherOptions extends MatcherOptions {
  selector?: string | undefined;
  ignore?: boolean | string | undefined;
}

type NameMatcher = RegExp | string | ((text: string, element: Element) => boolean);

export interface ByRoleOptions extends WithSuggest {
  name?: NameMatcher | undefined;
  description?: NameMatcher | undefined;
  hidden?: boolean | undefined;
  busy?: boolean | undefined;
  checked?: boolean | undefined;
  current?: boolean | string | undefined;
  expanded?: boolean | undefined;
  pressed?: boolean | undefined;
  selected?: boolean | undefined;
  level?: number | undefined;
  value?: { min?: number; max?: number; now?: number; text?: Matcher } | undefined;
  queryFallbacks?: boolean | undefined;
}

/** What each family of queries takes after the container. */
export interface Families {
  AltText: [text: Matcher, options?: MatcherOptions];
  DisplayValue: [value: Matcher, options?: MatcherOptions];
  LabelText: [text: Matcher, options?: SelectorMatcherOptions];
  PlaceholderText: [text: Matcher, options?: MatcherOptions];
  Role: [role: ByRoleMatcher, options?: ByRoleOptions];
  TestId: [id: Matcher, options?: MatcherOptions];
  Text: [text: Matcher, options?: SelectorMatcherOptions];
  Title: [title: Matcher, options?: MatcherOptions];
}

export type Family = keyof Families;

interface Results<Found> {
  query: Found | null;
  queryAll: Found[];
  get: Found;
  getAll: Found[];
  find: Promise<Found>;
  findAll: Promise<Found[]>;
}

export type Variant = keyof Results<unknown>;

type Waiting<V extends Variant> = V extends `find${string}` ? [wait?: waitForOptions] : [];

/** The 48 queries, with `Before` as their first parameters. */
type QueriesAfter<Before extends unknown[]> = {
  [
    Name in `${Variant}By${Family}`
  ]: Name extends `${infer V extends Variant}By${infer F extends Family}`
    ? <Found extends HTMLElement = HTMLElement>(
        ...args: [...Before, ...Families[F], ...Waiting<V>]
      ) => Results<Found>[V]
    : never;
};

export type BuiltInQueries = QueriesAfter<[container: HTMLElement]>;

// oxlint-disable typescript/no-explicit-any -- A suite's own query may take anything.
export type Query = (container: HTMLElement, ...args: any[]) => unknown;
export type Queries = Record<string, Query>;
export type GetErrorFunction<Args extends any[] = [string]> = (
  container: Element | null,
  ...args: Args
) => string;
// oxlint-enable typescript/no-explicit-any

export type BoundFunction<Unbound> = Unbound extends (
  container: HTMLElement,
  ...args: infer Args
) => infer Result
  ? (...args: Args) => Result
  : never;

export type BoundFunctions<Given> = Given extends BuiltInQueries
  ? QueriesAfter<[]> & {
      [Name in Exclude<keyof Given, keyof BuiltInQueries>]: BoundFunction<Given[Name]>;
    }
  : { [Name in keyof Given]: BoundFunction<Given[Name]> };

export type QueryMethod<Args extends unknown[], Result> = (
  container: HTMLElement,
  ...args: Args
) => Result;
export type QueryBy<Args extends unknown[]> = QueryMethod<Args, HTMLElement | null>;
export type GetBy<Args extends unknown[]> = QueryMethod<Args, HTMLElement>;
export type GetAllBy<Args extends unknown[]> = QueryMethod<Args, HTMLElement[]>;
type FindArgs<Args extends unknown[]> = [Args[0], Args[1]?, waitForOptions?];
export type FindBy<Args extends unknown[]> = QueryMethod<FindArgs<Args>, Promise<HTMLElement>>;
export type FindAllBy<Args extends unknown[]> = QueryMethod<FindArgs<Args>, Promise<HTMLElement[]>>;

export type BuiltQueryMethods<Args extends unknown[]> = [
  QueryBy<Args>,
  GetAllBy<Args>,
  GetBy<Args>,
  FindAllBy<Args>,
  FindBy<Args>,
];
