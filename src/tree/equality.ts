/** Deep equality for props. Unlike a runner's, it knows which parts of a React element matter. */
import { isValidElement, type ReactElement } from 'react';

import type { Props } from '../renderer/host-node';
import { refProp } from './as-written';
import { isHandle } from './subject';

type Pairs = [actual: object, expected: object][];

export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown): boolean;
}

export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return typeof (value as Partial<AsymmetricMatcher> | null)?.asymmetricMatch === 'function';
}

/** As for `toEqual`, a property that is `undefined` counts as absent. */
export function isEqual(actual: unknown, expected: unknown, open: Pairs = []): boolean {
  if (actual === expected || Object.is(actual, expected)) return true;
  if (isAsymmetric(expected)) return expected.asymmetricMatch(actual);
  if (typeof actual !== 'object' || typeof expected !== 'object' || !actual || !expected) {
    return false;
  }
  if (open.some(([a, b]) => a === actual && b === expected)) return true;

  open.push([actual, expected]);
  const result = objectsAreEqual(actual, expected, open);
  open.pop();
  return result;
}

/** Whether `actual` has each of the `expected` props. */
export function hasProps(actual: Props, expected: object): boolean {
  return Object.entries(expected).every(([name, value]) => isEqual(actual[name], value));
}

/** Whether two elements have the same props, however their children are split into runs of text. */
export function propsAreEqual(actual: Props, expected: Props, open: Pairs = []): boolean {
  const comparable = (props: Props): Props => ({
    ...props,
    children: isAsymmetric(expected['children'])
      ? props['children']
      : joinChildren(props['children']),
    // Only React 19 has the ref among the props. It counts when it is asked for.
    ref: refProp(expected) ? refProp(props) : undefined,
  });
  return isEqual(comparable(actual), comparable(expected), open);
}

/** Children as React renders them: flat, with no holes, and with adjacent text joined. */
export function joinChildren(children: unknown): unknown[] {
  const joined: unknown[] = [];
  for (const child of [children].flat(Infinity)) {
    if (child === null || child === undefined || typeof child === 'boolean' || child === '')
      continue;

    const isText = ['string', 'number', 'bigint'].includes(typeof child);
    const before = isText && typeof joined.at(-1) === 'string' ? (joined.pop() as string) : '';
    joined.push(isText ? `${before}${child as string}` : child);
  }
  return joined;
}

const kindOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** For objects whose content is not in their properties: what to compare instead. */
const CONTENTS: Record<string, (value: never) => unknown> = {
  Date: (date: Date) => date.getTime(),
  RegExp: String,
  URL: String,
  URLSearchParams: String,
  Error: (error: Error) => [error.name, error.message],
  ArrayBuffer: (buffer: ArrayBuffer) => new Uint8Array(buffer),
};

function objectsAreEqual(actual: object, expected: object, open: Pairs): boolean {
  if (isValidElement(actual) && isValidElement(expected)) {
    return elementsAreEqual(actual, expected, open);
  }

  const kind = kindOf(actual);
  if (kind !== kindOf(expected) || isHandle(actual) || isHandle(expected)) return false;

  const contents = CONTENTS[kind];
  if (contents) return isEqual(contents(actual as never), contents(expected as never), open);
  if (kind === 'Set' || kind === 'Map') {
    return haveSameMembers([...(actual as Set<unknown>)], [...(expected as Set<unknown>)], open);
  }
  // What is left of other kinds (a promise, a file, a DOM node) is equal only to itself.
  if (kind !== 'Object' && !kind.endsWith('Array')) return false;

  const [left, right] = [actual as Props, expected as Props];
  if (kind !== 'Object' && left['length'] !== right['length']) return false;
  return Object.keys({ ...left, ...right }).every((key) => isEqual(left[key], right[key], open));
}

function elementsAreEqual(actual: ReactElement, expected: ReactElement, open: Pairs): boolean {
  return (
    actual.type === expected.type &&
    actual.key === expected.key &&
    propsAreEqual(actual.props as Props, expected.props as Props, open)
  );
}

function haveSameMembers(actual: unknown[], expected: unknown[], open: Pairs): boolean {
  return (
    actual.length === expected.length &&
    expected.every((wanted) => {
      const index = actual.findIndex((member) => isEqual(member, wanted, open));
      return index >= 0 && actual.splice(index, 1);
    })
  );
}
