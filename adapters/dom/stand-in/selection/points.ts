/** Places in the tree: a node, and an offset into its text or its children. */
import type { HostChild } from 'furrow';

import { refusal } from '../checks/refusal';
import { dataOf } from '../model/character-data';
import { comparePaths, indexOf, lineage, pathOf } from '../model/tree-order';
import { hostArgument } from '../nodes/host-argument';
import type { Point } from './boundary';

export function lengthOf(node: HostChild): number {
  return node.isText ? dataOf(node).length : node.children.length;
}

export function topOf(node: HostChild): HostChild {
  return lineage(node)[0] as HostChild;
}

export function pointAt(given: unknown, offset: number, words = 'Offset out of bound.'): Point {
  const node = hostArgument(given, 'Range');
  if (offset === 0 || offset <= lengthOf(node)) return [node, offset];
  throw refusal('IndexSizeError', words, `The offset ${offset} is outside the node.`);
}

/** The place before a node, or with 1 after it. */
export function beside(node: HostChild, side: 0 | 1): Point {
  if (node.parent) return [node.parent, indexOf(node) + side];
  throw refusal('InvalidNodeTypeError', 'The given Node has no parent.');
}

/** -1 if the first is first, 1 if it is last, and `NaN` if they are in different trees. */
export function comparePoints([node, offset]: Point, [other, otherOffset]: Point): number {
  if (node === other) return Math.sign(offset - otherOffset);
  if (topOf(node) !== topOf(other)) return NaN;
  return Math.sign(comparePaths([...pathOf(node), offset], [...pathOf(other), otherOffset]));
}

export function commonAncestor(first: HostChild, second: HostChild): HostChild {
  const above = lineage(second);
  return lineage(first).findLast((node) => above.includes(node)) as HostChild;
}
