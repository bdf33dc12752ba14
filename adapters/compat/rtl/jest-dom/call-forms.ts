/** The matchers whose arguments jest-dom reads in its own way. Each hands over to Furrow's. */
import { isRegExp } from 'node:util/types';

import { errorAtCallSite, nodeOf, printValue, type HostNode } from 'furrow';

import * as furrow from '../../../../src/matchers';
import { ask, hostOf } from '../../../../src/matchers/ask';
import { defineMatcher, type Matcher } from '../../../../src/matchers/define-matcher';
import type { ClassArguments } from '../../../../src/matchers/markup';
import type { ExpectedText } from '../../../../src/matchers/text';
import { isAsymmetric } from '../../../../src/tree/equality';
import { isChecked } from '../../../dom/html/checked';
import { isCheckable } from '../../../dom/html/input-type';
import { isConnected } from '../../../dom/html/tree';

/** jest-dom compares names and values to the letter. */
const AS_IT_IS = { normalizer: (text: string) => text, asWritten: true };

function isPattern(value: unknown): value is ExpectedText {
  return isRegExp(value) || isAsymmetric(value);
}

function toTheLetter(matcher: typeof furrow.toHaveAccessibleName): Matcher<[unknown?]> {
  return function exactly(subject, expected) {
    const isText = expected === undefined || typeof expected === 'string' || isPattern(expected);
    // Nothing else equals a text, and this pattern matches none.
    return matcher.call(this, subject, isText ? expected : /(?!)/, AS_IT_IS);
  };
}

export const toHaveAccessibleDescription = toTheLetter(furrow.toHaveAccessibleDescription);
export const toHaveAccessibleErrorMessage = toTheLetter(furrow.toHaveAccessibleErrorMessage);
export const toHaveAccessibleName = toTheLetter(furrow.toHaveAccessibleName);
export const toHaveErrorMessage = toTheLetter(furrow.toHaveErrorMessage);

export const toHaveTextContent: Matcher<[unknown, { normalizeWhitespace?: boolean }?]> =
  function toHaveTextContent(subject, expected, options = { normalizeWhitespace: true }) {
    const normalizer = (text: string): string =>
      options.normalizeWhitespace
        ? text.replace(/\s+/g, ' ').trim()
        : text.replaceAll('\u00A0', ' ');
    const wanted = isRegExp(expected) ? expected : String(expected);
    return furrow.toHaveTextContent.call(this, subject, wanted, { normalizer, asWritten: true });
  };

function refuseBox(node: HostNode, matcher: string): void {
  if (!isCheckable(node)) return;
  throw errorAtCallSite(
    `input with type=checkbox or type=radio cannot be used with .${matcher}(). ` +
      'Use `toBeChecked` or `toHaveFormValues`.',
  );
}

export const toHaveDisplayValue: Matcher<[unknown]> = function toHaveDisplayValue(
  subject,
  expected,
) {
  refuseBox(hostOf(nodeOf(subject, 'toHaveDisplayValue')), 'toHaveDisplayValue');
  const wanted = [expected].flat().map((each) => (isRegExp(each) ? each : String(each)));
  return furrow.toHaveDisplayValue.call(this, subject, wanted, AS_IT_IS);
};

export const toHaveClass: Matcher<ClassArguments> = function toHaveClass(subject, ...args) {
  // jest-dom takes a list for its options, and so for no class.
  const names = args.filter((each) => (typeof each === 'string' ? each.trim() : each));
  if (this?.isNot || names.some((each) => !Array.isArray(each))) {
    return furrow.toHaveClass.call(this, subject, ...args);
  }
  return { pass: false, message: () => 'At least one expected class must be provided.' };
};

/** Of lists, jest-dom only asks that each value that is there was expected. */
function isAmong(actual: unknown, expected: unknown): boolean {
  const areLists = Array.isArray(actual) && Array.isArray(expected);
  return areLists ? actual.every((each) => expected.includes(each)) : actual === expected;
}

export const toHaveValue = defineMatcher('toHaveValue', (node, expected?: unknown) => {
  refuseBox(hostOf(node), 'toHaveValue');
  const actual = ask(node, 'value');
  return {
    pass: expected === undefined ? Boolean(actual) : isAmong(actual, expected),
    claim: () =>
      expected === undefined ? 'have a value' : `have the value ${printValue(expected)}`,
    details: () => `It is ${printValue(actual)}.`,
  };
});

export const toHaveFormValues = defineMatcher('toHaveFormValues', (node, expected: object) => {
  const actual = ask(node, 'formValues');
  if (!actual) throw errorAtCallSite('toHaveFormValues must be called on a form or a fieldset');
  return {
    pass: Object.entries(expected).every(([name, value]) => isAmong(actual[name], value)),
    claim: 'have the form values',
    values: {
      expected,
      actual: Object.fromEntries(Object.keys(expected).map((name) => [name, actual[name]])),
    },
  };
});

/** A box that is both checked and indeterminate counts as checked. */
export const toBeChecked = defineMatcher('toBeChecked', (node) => {
  const host = hostOf(node);
  const state = isCheckable(host) ? isChecked(host) : ask(node, 'checked');
  const note = 'It has no checked state: it is no checkbox, radio button or switch.';
  return {
    pass: state === true,
    claim: 'be checked',
    details: () => (state === undefined ? note : undefined),
  };
});

const isInDocument = defineMatcher('toBeInTheDocument', (node) => ({
  pass: isConnected(hostOf(node)),
  claim: 'be in the document',
}));

/** Only the node's place counts, and not whether React still knows of it. */
export const toBeInTheDocument: Matcher<[]> = function toBeInTheDocument(subject) {
  return (subject === null ? furrow.toBeInTheDocument : isInDocument).call(this, subject);
};
