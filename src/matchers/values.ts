/** Matchers on what controls hold. */
import { printTag } from '../debug/tree-printer';
import { printValue } from '../debug/value-printer';
import { misuse } from '../environment/call-site';
import { isAsymmetric, isEqual } from '../tree/equality';
import type { TextMatchOptions } from '../queries/text-match';
import { ask, canAsk } from './ask';
import { defineMatcher } from './define-matcher';
import { hasEntries } from './props';
import { matchesText, type ExpectedText } from './text';

/** The order in which the options of a list were selected means nothing. */
function isSameValue(actual: unknown, expected: unknown): boolean {
  const areLists = Array.isArray(actual) && Array.isArray(expected);
  return areLists ? isEqual(new Set(actual), new Set(expected)) : isEqual(actual, expected);
}

export const toHaveValue = defineMatcher('toHaveValue', (node, ...args: [expected?: unknown]) => {
  const written = node.props['value'] ?? node.props['defaultValue'];
  const held = canAsk(node, 'value') ? ask(node, 'value') : undefined;
  const actual = held === undefined ? written : held;
  const [expected] = args;
  if (expected === undefined) {
    const isEmpty =
      actual === undefined || actual === null || (actual as ArrayLike<unknown>).length === 0;
    return { pass: !isEmpty, claim: 'have a value', details: () => `It is ${printValue(actual)}.` };
  }

  // A text field that was given the number 5 holds "5". While it does, a test may name either.
  const holdsWritten = typeof written === 'number' && String(written) === actual;
  return {
    pass:
      (node.host ? isSameValue : isEqual)(actual, expected) ||
      (holdsWritten && isEqual(written, expected)),
    claim: () => `have the value ${printValue(expected)}`,
    values: { expected, actual },
  };
});

export const toHaveDisplayValue = defineMatcher(
  'toHaveDisplayValue',
  (node, expected: ExpectedText | ExpectedText[], options?: TextMatchOptions) => {
    const actual = ask(node, 'displayValue');
    if (actual === undefined) {
      throw misuse(
        `\`toHaveDisplayValue\` needs a control that shows text, but got ${printTag(node)}.`,
      );
    }
    const [shown, wanted] = [[actual].flat(), [expected].flat()];
    return {
      pass:
        shown.length === wanted.length &&
        wanted.every((each) => shown.some((text) => matchesText(text, each, options))),
      claim: () => `have the display value ${printValue(expected)}`,
      values: { expected, actual },
    };
  },
);

export const toHaveFormValues = defineMatcher('toHaveFormValues', (node, expected: object) => {
  const actual = ask(node, 'formValues');
  if (!actual) {
    throw misuse(`\`toHaveFormValues\` needs a form or a fieldset, but got ${printTag(node)}.`);
  }
  return hasEntries('have the form values', actual, expected, isSameValue);
});

/** As in a role query, a state or a part of a range that is `undefined` is not asked about. */
function given(expected: object): object {
  if (typeof expected !== 'object' || expected === null || isAsymmetric(expected)) return expected;
  return Object.fromEntries(Object.entries(expected).filter(([, value]) => value !== undefined));
}

export const toHaveAccessibilityState = defineMatcher(
  'toHaveAccessibilityState',
  (node, expected: object) =>
    hasEntries('have the accessibility state', ask(node, 'states'), given(expected)),
);

export interface ExpectedRange {
  min?: number | undefined;
  max?: number | undefined;
  now?: number | undefined;
  text?: ExpectedText | undefined;
}

export const toHaveAccessibilityValue = defineMatcher(
  'toHaveAccessibilityValue',
  (node, expected: ExpectedRange) => {
    const range = ask(node, 'range');
    const { text } = expected;
    const hasText = text !== undefined && matchesText(range.text, text);
    return hasEntries(
      'have the accessibility value',
      { ...range, ...(hasText && { text }) },
      given(expected),
    );
  },
);
