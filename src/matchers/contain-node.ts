import { isValidElement, type ReactElement } from 'react';

import { componentsForMessage } from '../debug/message-tree';
import { printValue } from '../debug/value-printer';
import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { getDefaultNormalizer } from '../queries/text-match';
import type { Props } from '../renderer/host-node';
import { outerNode, searchType, writtenType } from '../tree/as-written';
import { isVisibleType, typeName } from '../tree/component-type';
import { isAsymmetric, propsAreEqual } from '../tree/equality';
import type { TestNode } from '../tree/test-node';
import { defineMatcher, type Verdict } from './define-matcher';

/** A space at either end is part of a text node, so it counts. */
const normalize = getDefaultNormalizer({ trim: false });

export const toContainNode = defineMatcher('toContainNode', (node, wanted: unknown): Verdict => {
  if (isValidElement(wanted)) return containsElement(node, wanted);

  const passes = textTest(wanted);
  return {
    pass: node.findAll((each) => textsOf(each).some(passes), { deep: false }).length > 0,
    claim: () => `contain the text ${printValue(wanted)}`,
    details: () => componentsForMessage(node),
  };
});

function textTest(wanted: unknown): (text: string) => boolean {
  if (isAsymmetric(wanted)) return (text) => wanted.asymmetricMatch(normalize(text));
  if (typeof wanted === 'string' || typeof wanted === 'number' || typeof wanted === 'bigint') {
    const expected = normalize(String(wanted));
    return (text) => normalize(text) === expected;
  }
  throw misuse(
    `\`toContainNode\` expects a string, a number or JSX, but got ${describeValue(wanted)}. ` +
      'For a pattern, pass `expect.stringMatching(…)`. For an element that you found, use `toContainElement`.',
  );
}

/** Each text node directly inside, each run of adjacent ones, and all of them joined. */
function textsOf({ children }: TestNode): string[] {
  const texts = children.filter((child) => typeof child === 'string');
  if (texts.length < 2) return texts;

  const runs = [''];
  for (const child of children) runs.push(typeof child === 'string' ? `${runs.pop()}${child}` : '');
  return [...texts, ...runs.filter(Boolean), texts.join('')];
}

function containsElement(node: TestNode, wanted: ReactElement): Verdict {
  const { type, key } = wanted;
  if (!isVisibleType(type)) {
    throw misuse(
      `\`toContainNode\` cannot look for <${typeName(type)}>, which is transparent. Pass an element inside it.`,
    );
  }

  const candidates = searchType(node, type, () => true).map(outerNode);
  const [only] = new Set(candidates).size === 1 ? candidates : [];
  const verdict: Verdict = {
    pass: candidates.some(
      (each) => each.key === key && propsAreEqual(each.props, wanted.props as Props),
    ),
    claim: () => `contain ${printValue(wanted, { expand: true, falsy: true })}`,
  };
  if (!only) return { ...verdict, details: () => componentsForMessage(node) };

  const actual = { ...wanted, type: writtenType(only), key: only.key, props: only.props };
  return { ...verdict, values: { expected: wanted, actual } };
}
