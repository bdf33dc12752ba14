/** Matchers on the texts that a user reads or hears. */
import { printValue } from '../debug/value-printer';
import {
  createTextMatcher,
  normalizerFor,
  type TextMatch,
  type TextMatchOptions,
} from '../queries/text-match';
import { HostNode, HostText } from '../renderer/host-node';
import { textOf } from '../renderer/host-walk';
import { adapterOf } from '../tree/adapter-of';
import { isAsymmetric, type AsymmetricMatcher } from '../tree/equality';
import { isPageNode } from '../tree/subject';
import { TestNode } from '../tree/test-node';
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

const hasTextContent = defineMatcher(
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

/** A text node or a comment of a page is judged as an element that holds its text would be. */
export const toHaveTextContent: typeof hasTextContent = function toHaveTextContent(
  subject,
  ...args
) {
  const { nodeType, data = '' } = (isPageNode(subject) ? subject : {}) as Partial<CharacterData>;
  if (nodeType !== 3 && nodeType !== 8) return hasTextContent.call(this, subject, ...args);
  const holder = new HostNode('#text', {}, {});
  holder.insert(new HostText(data, {}));
  return hasTextContent.call(this, TestNode.of(holder), ...args);
};

const NOUNS = {
  name: 'accessible name',
  description: 'accessible description',
  errorMessage: 'accessible error message',
  selection: 'selected text',
};

function textMatcher(
  name: string,
  question: keyof typeof NOUNS,
  defaults?: TextMatchOptions,
): Matcher<[expected?: ExpectedText, options?: TextMatchOptions]> {
  const noun = NOUNS[question];
  return defineMatcher(name, (node, expected?: ExpectedText, options?: TextMatchOptions) => {
    const actual = ask(node, question);
    const claim = (): string =>
      expected === undefined
        ? `have ${question === 'selection' ? 'any' : 'an'} ${noun}`
        : `have the ${noun} ${printValue(expected)}`;
    if (actual === undefined) {
      return { pass: false, claim, details: () => 'It is not marked with `aria-invalid`.' };
    }
    if (expected === undefined) {
      return {
        pass: actual !== '',
        claim,
        details: () => actual && `It is ${printValue(actual)}.`,
      };
    }
    const pass = matchesText(actual, expected, options ?? defaults);
    return { pass, claim, values: { expected, actual } };
  });
}

export const toHaveAccessibleName = textMatcher('toHaveAccessibleName', 'name');
export const toHaveAccessibleDescription = textMatcher(
  'toHaveAccessibleDescription',
  'description',
);
export const toHaveDescription = textMatcher('toHaveDescription', 'description');
export const toHaveAccessibleErrorMessage = textMatcher(
  'toHaveAccessibleErrorMessage',
  'errorMessage',
);
export const toHaveErrorMessage = textMatcher('toHaveErrorMessage', 'errorMessage');
export const toHaveSelection = textMatcher('toHaveSelection', 'selection', {
  trim: false,
  collapseWhitespace: false,
});

export const toHaveRole = defineMatcher('toHaveRole', (node, expected: string) => {
  const roles = ask(node, 'roles');
  return {
    pass: roles.includes(expected),
    claim: `have the role "${expected}"`,
    values: { expected, actual: roles[0] },
  };
});
