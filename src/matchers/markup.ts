/** Matchers on attributes, classes and styles. */
import { printValue } from '../debug/value-printer';
import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { isRegExp } from '../environment/real-globals';
import { isAsymmetric, isEqual, type AsymmetricMatcher } from '../tree/equality';
import { ask } from './ask';
import { defineMatcher } from './define-matcher';
import { hasEntries, splitClasses } from './props';

export const toHaveAttribute = defineMatcher(
  'toHaveAttribute',
  (node, name: string, expected?: unknown) => {
    const actual = ask(node, 'attribute', name);
    const claim = `have the attribute \`${name}\``;
    if (actual === null || expected === undefined) return { pass: actual !== null, claim };
    return {
      pass: isEqual(actual, expected),
      claim: () => `${claim} with the value ${printValue(expected)}`,
      values: { expected, actual },
    };
  },
);

type ExpectedClass = string | RegExp | AsymmetricMatcher;

export type ClassArguments = (ExpectedClass | { exact?: boolean } | undefined)[];

export const toHaveClass = defineMatcher('toHaveClass', (node, ...args: ClassArguments) => {
  const actual = splitClasses(ask(node, 'attribute', 'class') ?? '');
  const expected = args.flatMap((each): ExpectedClass[] =>
    typeof each === 'string'
      ? splitClasses(each)
      : isRegExp(each) || isAsymmetric(each)
        ? [each]
        : [],
  );
  const isExact = args.some((each) => (each as { exact?: boolean } | undefined)?.exact);
  if (expected.length === 0 && !isExact) return { pass: actual.length > 0, claim: 'have a class' };

  const matches = (own: string, wanted: ExpectedClass): boolean =>
    isRegExp(wanted) ? own.search(wanted) >= 0 : isEqual(own, wanted);
  return {
    pass:
      expected.every((wanted) => actual.some((own) => matches(own, wanted))) &&
      (!isExact || actual.every((own) => expected.some((wanted) => matches(own, wanted)))),
    claim: () => `have ${isExact ? 'exactly ' : ''}the classes ${printValue(expected)}`,
    values: { expected, actual },
  };
});

export const toHaveStyle = defineMatcher('toHaveStyle', (node, style: unknown) => {
  if (isAsymmetric(style)) {
    throw misuse(
      '`toHaveStyle` already ignores the properties that it is not given. Pass them in a plain object.',
    );
  }
  const { actual, expected } = ask(node, 'styles', style);
  return hasEntries('have the style', actual, expected);
});

export const toContainHTML = defineMatcher('toContainHTML', (node, html: string) => {
  if (typeof html !== 'string') {
    throw misuse(`\`toContainHTML\` expects a string of HTML, but got ${describeValue(html)}.`);
  }
  const { actual, expected } = ask(node, 'markup', html);
  return {
    pass: actual.includes(expected),
    claim: `contain the HTML ${printValue(expected)}`,
    details: () => `Its HTML is:\n${actual}`,
  };
});
