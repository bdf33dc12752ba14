/** Runs Furrow's finders by Testing Library's rules, and with its reading of their options. */
import { catchUp, TestNode, type Finder, type TextMatchOptions } from 'furrow';

import { Search } from '../../../../src/queries/search';
import { domNodeOf } from '../../../dom/page';
import { containerHost } from '../nodes';
import { asTestingLibrary } from '../rules';
import type { DefaultNormalizerOptions, MatcherOptions, NormalizerFn } from './types';

/** What queries do to text before they match it. */
export function getDefaultNormalizer({
  trim = true,
  collapseWhitespace = true,
}: DefaultNormalizerOptions = {}): NormalizerFn {
  return (text) => {
    const trimmed = trim ? text.trim() : text;
    return collapseWhitespace ? trimmed.replace(/\s+/g, ' ') : trimmed;
  };
}

export function normalizerOf({ normalizer, ...tidying }: MatcherOptions): NormalizerFn {
  if (!normalizer) return getDefaultNormalizer(tidying);
  if (tidying.trim === undefined && tidying.collapseWhitespace === undefined) return normalizer;
  throw new Error(
    'trim and collapseWhitespace are not supported with a normalizer. ' +
      'Call `getDefaultNormalizer({ trim, collapseWhitespace })` inside your own instead.',
  );
}

/** Testing Library tidies the page's text, and never the test's. */
export function textOptions(options: MatcherOptions): TextMatchOptions {
  return { exact: options.exact, normalizer: normalizerOf(options), asWritten: true };
}

/** Testing Library complains of a missing matcher only once there is a text to try it on. */
export function orComplaint(match: unknown): unknown {
  if (match !== null && match !== undefined) return match;
  return () => {
    throw new Error(
      `It looks like ${match} was passed instead of a matcher. ` +
        `Did you do something like getByText(${match})?`,
    );
  };
}

const nodeOf = (node: TestNode): HTMLElement => domNodeOf(node.host) as HTMLElement;

export function search(
  container: unknown,
  finder: Finder<never, never>,
  target: unknown,
  options: object,
): HTMLElement[] {
  const scope = TestNode.of(containerHost(container));
  catchUp();
  return asTestingLibrary(() =>
    new Search(scope, finder as Finder<unknown, object>, target, options, nodeOf).matches.map(
      nodeOf,
    ),
  );
}
