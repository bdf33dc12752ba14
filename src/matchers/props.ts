/** Matchers on what was written in JSX. */
import { printValue } from '../debug/value-printer';
import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import type { Props } from '../renderer/host-node';
import { writtenName } from '../tree/as-written';
import { typeName, type ElementType } from '../tree/component-type';
import { ownKeys } from '../tree/contents';
import { hasProps, isAsymmetric, isEqual } from '../tree/equality';
import type { NodeType } from '../tree/test-node';
import { defineMatcher, type Verdict } from './define-matcher';

const NODE_TYPES: NodeType[] = [
  'class-component',
  'function-component',
  'host-component',
  'forward-ref',
  'memo',
];

/** The verdict on whether `actual` has each of the `expected` entries. The diff shows only those. */
export function hasEntries(
  claim: string,
  actual: Props,
  expected: object,
  matches = isEqual,
): Verdict {
  if (typeof expected !== 'object' || expected === null) {
    throw misuse(`To ${claim}, pass an object. This is ${describeValue(expected)}.`);
  }
  const pass = hasProps(actual, expected, matches);
  return {
    pass,
    claim: () => (pass ? `${claim} ${printValue(expected)}` : claim),
    values: {
      expected,
      actual: pass || isAsymmetric(expected) ? actual : askedAbout(actual, expected),
    },
  };
}

function askedAbout(actual: object, expected: object): object {
  const named = ownKeys(expected).filter((name) => name in actual);
  // A value that an asymmetric matcher accepts is no difference.
  const shown = named.map((name) => {
    const [own, wanted]: unknown[] = [Reflect.get(actual, name), Reflect.get(expected, name)];
    return [name, isEqual(own, wanted) ? wanted : own];
  });
  return Object.fromEntries(shown) as object;
}

export const toHaveProp = defineMatcher(
  'toHaveProp',
  ({ props }, name: string, value?: unknown) => {
    const actual = props[name];
    const claim = `have the prop \`${name}\``;
    if (actual === undefined) {
      const names = Object.keys(props).filter((key) => props[key] !== undefined);
      return { pass: false, claim, details: () => `Its props are: ${names.join(', ') || 'none'}.` };
    }
    if (value === undefined)
      return { pass: true, claim, details: () => `It is ${printValue(actual)}.` };
    return {
      pass: isEqual(actual, value),
      claim: () => `${claim} with the value ${printValue(value)}`,
      values: { expected: value, actual },
    };
  },
);

export const toHaveProps = defineMatcher('toHaveProps', (node, props: object) =>
  hasEntries('have the props', node.props, props),
);

export const toHaveKey = defineMatcher('toHaveKey', ({ key }, wanted: unknown) => {
  const expected = typeof wanted === 'number' ? String(wanted) : wanted;
  return {
    pass: isEqual(key, expected),
    claim: () => `have the key ${printValue(expected)}`,
    values: { expected, actual: key },
  };
});

export const toHaveClassName = defineMatcher('toHaveClassName', ({ props }, name: unknown) => {
  const actual = props['className'];
  const classes = typeof actual === 'string' ? splitClasses(actual) : [];
  const wanted = typeof name === 'string' ? splitClasses(name) : [name];
  return {
    pass: wanted.length > 0 && wanted.every((each) => classes.some((own) => isEqual(own, each))),
    claim: () => `have the class name ${printValue(name)}`,
    values: { expected: name, actual },
  };
});

export function splitClasses(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

export const toBeElementType = defineMatcher('toBeElementType', (node, type: ElementType) => {
  if (!type) {
    throw misuse(
      `\`toBeElementType\` expects a tag or a component, but got ${describeValue(type)}.`,
    );
  }
  return {
    pass: node.hasType(type),
    claim: `be of the type \`${typeName(type)}\``,
    details: () => `It is of the type \`${writtenName(node)}\`.`,
  };
});

export const toBeNodeType = defineMatcher('toBeNodeType', ({ nodeType }, expected: NodeType) => {
  if (!NODE_TYPES.includes(expected)) {
    throw misuse(
      `Invalid node type ${printValue(expected)}. Use one of: ${NODE_TYPES.join(', ')}.`,
    );
  }
  return {
    pass: nodeType === expected,
    claim: `be of the node type "${expected}"`,
    values: { expected, actual: nodeType },
  };
});
