/** Matchers on the texts that a user reads or hears. */
import { printValue } from '../debug/value-printer';
import {
  createTextMatcher,
  normalizerFor,
  type TextMatch,
  type TextMatchOptions,
} from '../queries/text-match';
import { textOf } from '../renderer/host-walk';
import { adapterOf } from '../tree/adapter-of';
import { isAsymmetric, type AsymmetricMatcher } from '../tree/equality';
import type { TestNode } from '../tree/test-node';
import { ask } from './ask';
import { defineMatcher, type Matcher } from './define-matcher';

export type ExpectedText = TextMatch<never> | AsymmetricMatcher;

export interface TextContentOptions extends TextMatchOptions {
  /** With `false`, white space must match as it is. Defaults to `true`. */
  normalizeWhitespace?: boolean | undefined;
}

export function matchesText(
  text: string | undefined,
  expected: ExpectedText,
  options?: TextMatchOptions,
): boolean {
  if (isAsymmetric(expected)) return expected.asymmetricMatch(text);
  return createTextMatcher(expected, options)(text);
}

function contentOf(node: TestNode): string {
  if (node.host) return (adapterOf(node)?.inspect.text ?? textOf)(node.host);
  let text = '';
  const rest = node.children.reverse();
  for (let next = rest.pop(); next !== undefined; next = rest.pop()) {
    if (typeof next === 'string') text += next;
    else if (!next.host) for (const child of next.children.reverse()) rest.push(child);
    else if (!next.host.hidden) text += contentOf(next);
  }
  return text;
}

export const toHaveTextContent = defineMatcher(
  'toHaveTextContent',
  (
    node,
    expected: ExpectedText,
    { normalizeWhitespace = true, ...options }: TextContentOptions = {},
  ) => {
    const normalizer =
      options.normalizer ??
      (normalizeWhitespace
        ? normalizerFor(expected, options)
        : (text: string) => text.replaceAll('\u00A0', ' ').normalize());
    const content = contentOf(node);
    const actual = normalizer(content);

    // Every text contains the empty string, so a test that passes it means "no text".
    const isPart = options.exact === undefined && ['string', 'number'].includes(typeof expected);
    const part = isPart && normalizer(String(expected as string | number));
    return {
      pass: part
        ? actual.includes(part)
        : matchesText(isAsymmetric(expected) ? actual : content, expected, {
            ...options,
            normalizer,
          }),
      claim: () => `have the text content ${printValue(expected)}`,
      values: { expected, actual },
    };
  },
);

function accessibleText(
  name: string,
  question: 'name' | 'description',
): Matcher<[expected?: ExpectedText, options?: TextMatchOptions]> {
  return defineMatcher(name, (node, expected?: ExpectedText, options?: TextMatchOptions) => {
    const actual = ask(node, question);
    if (expected === undefined) {
      const details = (): string | undefined =>
        actual ? `It is ${printValue(actual)}.` : undefined;
      return { pass: actual !== '', claim: `have an accessible ${question}`, details };
    }
    return {
      pass: matchesText(actual, expected, options),
      claim: () => `have the accessible ${question} ${printValue(expected)}`,
      values: { expected, actual },
    };
  });
}

export const toHaveAccessibleName = accessibleText('toHaveAccessibleName', 'name');
export const toHaveAccessibleDescription = accessibleText(
  'toHaveAccessibleDescription',
  'description',
);

export const toHaveRole = defineMatcher('toHaveRole', (node, expected: string) => {
  const roles = ask(node, 'roles');
  return {
    pass: roles.includes(expected),
    claim: `have the role "${expected}"`,
    values: { expected, actual: roles[0] },
  };
});
