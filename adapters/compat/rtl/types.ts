/** The types that Furrow's entries have beside Testing Library's. */
import type * as dom from '@testing-library/dom';

/** Testing Library's own queries. */
export type BuiltInQueries = typeof dom.queries;

/** What each family of queries takes after the container. */
export interface Families {
  AltText: [text: dom.Matcher, options?: dom.MatcherOptions];
  DisplayValue: [value: dom.Matcher, options?: dom.MatcherOptions];
  LabelText: [text: dom.Matcher, options?: dom.SelectorMatcherOptions];
  PlaceholderText: [text: dom.Matcher, options?: dom.MatcherOptions];
  Role: [role: dom.ByRoleMatcher, options?: dom.ByRoleOptions];
  TestId: [id: dom.Matcher, options?: dom.MatcherOptions];
  Text: [text: dom.Matcher, options?: dom.SelectorMatcherOptions];
  Title: [title: dom.Matcher, options?: dom.MatcherOptions];
}

export type Family = keyof Families;
