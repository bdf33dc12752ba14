import { misuse } from '../environment/call-site';
import { clip } from '../environment/clip';
import { describeValue } from '../environment/describe-value';
import { isRegExp } from '../environment/real-globals';
import { formsOf } from './text-pattern';

/** A function gets the normalized text, and the element that has it. */
export type TextMatch<Element = unknown> =
  string | number | RegExp | ((text: string, element: Element) => boolean);

export type Normalizer = (text: string) => string;

export interface NormalizerOptions {
  /** Drop white space at both ends. Defaults to `true`. */
  trim?: boolean | undefined;
  /** Count each run of white space, non-breaking spaces included, as one space. Defaults to `true`. */
  collapseWhitespace?: boolean | undefined;
}

export interface TextMatchOptions extends NormalizerOptions {
  /** With `false`, a string matches any part of the text, in any case. Defaults to `true`. */
  exact?: boolean | undefined;
  /** Prepares text for matching, in place of `getDefaultNormalizer()`. */
  normalizer?: Normalizer | undefined;
}

/** Text that the default normalizer would leave as it is: ASCII words, one space apart. */
const UNTIDY = /[^ -~]|^ | $| {2}/;

/** The invisible marks that `Intl` and translation libraries put around names and amounts. */
const DIRECTION_MARKS = /[\u061C\u200E\u200F\u202A-\u202E\u2066-\u2069]/g;
const ESCAPED_MARK = /\\u\{?(0?61C|200[EF]|202[A-E]|206[6-9])/i;

/**
 * What queries do to text before they match it. It also gives each accented letter one form, and
 * drops direction marks.
 */
export function getDefaultNormalizer(options: NormalizerOptions = {}): Normalizer {
  return (text) => (UNTIDY.test(text) ? tidy(text.replace(DIRECTION_MARKS, ''), options) : text);
}

function tidy(text: string, { trim = true, collapseWhitespace = true }: NormalizerOptions): string {
  const trimmed = trim ? text.trim() : text;
  // A lone space is not replaced: there may be millions.
  return (collapseWhitespace ? trimmed.replace(/\s{2,}|[^\S ]/g, ' ') : trimmed).normalize();
}

/** The default normalizer, except that a pattern which names a direction mark gets to see them. */
export function normalizerFor(match: unknown, options: NormalizerOptions): Normalizer {
  const source = isRegExp(match) ? match.source : '';
  const namesMark = source.search(DIRECTION_MARKS) >= 0 || ESCAPED_MARK.test(source);
  return namesMark ? (text) => tidy(text, options) : getDefaultNormalizer(options);
}

/**
 * Makes the test for one query. No text never matches. A function `match` gets the result of `wrap`
 * for the node that is tested, so no handle is made unless there is a use for it.
 */
export function createTextMatcher<Node = void>(
  match: TextMatch<never>,
  options: TextMatchOptions = {},
  wrap: (node: Node) => unknown = (node) => node,
): (text: string | null | undefined, node: Node) => boolean {
  const normalize = options.normalizer ?? normalizerFor(match, options);
  const test = createTest(match, options, normalize, wrap);
  return (text, node) => typeof text === 'string' && test(normalize(text), node);
}

function createTest<Node>(
  match: TextMatch<never>,
  { exact = true }: TextMatchOptions,
  normalize: Normalizer,
  wrap: (node: Node) => unknown,
): (text: string, node: Node) => boolean {
  if (typeof match === 'function') return (text, node) => match(text, wrap(node) as never);
  if (isRegExp(match)) {
    const patterns = formsOf(match);
    // Unlike `RegExp#test`, `search` keeps no position between calls of a pattern with the `g` flag.
    return (text) => patterns.some((pattern) => text.search(pattern) >= 0);
  }
  if (typeof match !== 'string' && typeof match !== 'number') {
    throw misuse(
      `Text to match must be a string, a number, a regular expression or a function, but it is ${describeValue(match)}.`,
    );
  }

  const written = String(match);
  const wanted = normalize(written);
  if (exact) return (text) => text === wanted || text === written;
  const part = wanted.toLowerCase();
  return (text) => text.toLowerCase().includes(part);
}

/** A `TextMatch` as a message shows it. */
export function describeMatch(match: TextMatch<never>): string {
  if (typeof match === 'function')
    return `that passes ${match.name ? `\`${match.name}\`` : 'the function'}`;
  return isRegExp(match) ? clip(String(match)) : JSON.stringify(clip(String(match)));
}
