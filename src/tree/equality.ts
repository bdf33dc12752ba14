/**
 * Deep equality for props, by the rules of `toEqual`. Unlike a runner's, it knows which parts of a
 * React element matter, and it compares each pair of objects once, however tangled they are.
 */
import { isValidElement, type ReactElement } from 'react';

import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import type { Props } from '../renderer/host-node';
import { refProp } from './as-written';
import { contentsOf, ownKeys } from './contents';

export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown): boolean;
}

export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return typeof (value as Partial<AsymmetricMatcher> | null)?.asymmetricMatch === 'function';
}

/** Two values to compare, and where they are in the pair that holds them. */
export interface Pair {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly key?: PropertyKey | undefined;
  readonly parent?: Pair;
}

/** Read once: in a runner's sandbox, each look at a global is slow. */
const { is } = Object;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

class Comparison {
  /** Whether a pair of objects is equal. One that is still being compared counts as equal. */
  readonly #verdicts = new Map<object, Map<object, boolean>>();
  /** The way to take back each such assumption. */
  readonly #assumed: [Map<object, boolean>, object][] = [];

  /** The pair, nearest to the top, that differs. A queue, so that no depth overflows the stack. */
  difference(actual: unknown, expected: unknown): Pair | undefined {
    const start = this.#assumed.length;
    const queue: Pair[] = [{ actual, expected }];
    const differing = ((): Pair | undefined => {
      for (const pair of queue) if (!this.#mayBeEqual(pair, queue)) return pair;
      return undefined;
    })();
    if (!differing) return undefined;

    for (const [verdicts, other] of this.#assumed.splice(start)) verdicts.delete(other);
    if (isObject(actual) && isObject(expected)) this.#verdicts.get(actual)?.set(expected, false);
    return differing;
  }

  /** Compares the surface, and adds to `queue` the parts that remain. */
  #mayBeEqual(pair: Pair, queue: Pair[]): boolean {
    const { actual, expected } = pair;
    if (is(actual, expected)) return true;
    if (isAsymmetric(expected)) return expected.asymmetricMatch(actual);
    if (!isObject(actual) || !isObject(expected)) return false;

    const verdicts = this.#verdicts.get(actual) ?? new Map<object, boolean>();
    const known = verdicts.get(expected);
    if (known !== undefined) return known;
    this.#verdicts.set(actual, verdicts.set(expected, true));
    this.#assumed.push([verdicts, expected]);

    const add = (left: unknown, right: unknown, key?: PropertyKey): void => {
      if (!is(left, right)) queue.push({ actual: left, expected: right, key, parent: pair });
    };
    if (isValidElement(actual) && isValidElement(expected)) {
      add(...comparableProps(actual.props as Props, expected.props as Props), 'props');
      return haveSameIdentity(actual, expected);
    }

    const [left, right] = [contentsOf(actual), contentsOf(expected)];
    if (!left || left.kind !== right?.kind || left.items?.length !== right.items?.length)
      return false;
    const [mine, theirs] = [left.items ?? [], right.items ?? []];
    if (left.isUnordered) return this.#haveSameMembers(Array.from(mine), Array.from(theirs));

    // Millions of bytes may differ, and the first is enough.
    const isFlat = ArrayBuffer.isView(mine);
    for (let index = 0; index < mine.length; index += 1) {
      if (is(mine[index], theirs[index])) continue;
      add(mine[index], theirs[index], index);
      if (isFlat) break;
    }
    const [leftKeys, rightKeys] = [new Set(left.keys), new Set(right.keys)];
    for (const key of new Set([...leftKeys, ...rightKeys])) {
      const wanted: unknown = rightKeys.has(key) ? Reflect.get(expected, key) : undefined;
      add(
        leftKeys.has(key) || isAsymmetric(wanted) ? Reflect.get(actual, key) : undefined,
        wanted,
        key,
      );
    }
    return true;
  }

  #haveSameMembers(actual: unknown[], expected: unknown[]): boolean {
    // Taken from the end, members that are in the same order cost one comparison each.
    return expected.reverse().every((wanted) => {
      const index = actual.findLastIndex((member) => !this.difference(member, wanted));
      return index >= 0 && actual.splice(index, 1);
    });
  }
}

function haveSameIdentity(actual: ReactElement, expected: ReactElement): boolean {
  return actual.type === expected.type && actual.key === expected.key;
}

export function firstDifference(actual: unknown, expected: unknown): Pair | undefined {
  return new Comparison().difference(actual, expected);
}

/** As for `toEqual`, a property that is `undefined` counts as absent. */
export function isEqual(actual: unknown, expected: unknown): boolean {
  if (is(actual, expected)) return true;
  return Object(expected) === expected && !firstDifference(actual, expected);
}

/** Whether `actual` has each of the `expected` entries, or as a whole pleases an asymmetric matcher. */
export function hasProps(actual: Props, expected: object, matches = isEqual): boolean {
  if (isAsymmetric(expected)) return expected.asymmetricMatch(actual);
  // It would have no entries of its own, and so match everything.
  if (Symbol.iterator in expected) {
    throw misuse(
      `Names and values go in a plain object, but this is ${describeValue(expected)}. ` +
        'For a `Map`, `FormData` or `URLSearchParams`, use `Object.fromEntries(…)`.',
    );
  }
  return ownKeys(expected).every((key) =>
    matches(Reflect.get(actual, key), Reflect.get(expected, key)),
  );
}

/** Whether two elements have the same props, however their children are split into runs of text. */
export function propsAreEqual(actual: Props, expected: Props): boolean {
  return isEqual(...comparableProps(actual, expected));
}

function comparableProps(actual: Props, expected: Props): [Props, Props] {
  const comparable = (props: Props): Props => ({
    ...props,
    children: isAsymmetric(expected['children'])
      ? props['children']
      : joinChildren(props['children']),
    // Only React 19 has the ref among the props. It counts when it is asked for.
    ref: refProp(expected) ? refProp(props) : undefined,
  });
  return [comparable(actual), comparable(expected)];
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
