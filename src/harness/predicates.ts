import type { Fiber } from '../renderer/fiber';
import type { ElementType } from '../tree/component-type';
import { hasProps } from '../tree/equality';
import type { TestNode } from '../tree/test-node';
import { checkType } from './find';

/** A test for `query`. The fiber is React's private data, and may change. */
export type Predicate = (node: TestNode, fiber: Fiber) => unknown;

type Key = string | number;

/** Matches an element with this key, or with one of these. 123 matches `'123'`. */
export function whereKey(keys: Key | readonly Key[]): Predicate {
  const wanted = new Set([keys].flat().map(String));
  return ({ key }) => key !== null && wanted.has(key);
}

/** Matches an element that has each of these props, compared deeply. */
export function whereProps(props: object): Predicate {
  return (node) => hasProps(node.props, props);
}

/** Matches what `find(type, props)` does. */
export function whereTypeAndProps(type: ElementType, props: object = {}): Predicate {
  checkType('whereTypeAndProps', type);
  return (node) => node.hasType(type) && hasProps(node.props, props);
}
