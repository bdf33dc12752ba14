/** What lies between two points: DOM, "extract" and "clone the contents". */
import type { HostChild, HostNode, HostText } from 'furrow';

import { dataOf, isComment, setData } from '../model/character-data';
import { clone } from '../model/clone';
import { adopted, documentOf } from '../model/documents';
import { insert } from '../model/insertion';
import { createNode } from '../model/skeleton';
import { following, indexOf, lineage, past } from '../model/tree-order';
import { spliceText, type Point } from './boundary';
import { commonAncestor, lengthOf, topOf } from './points';

type Mode = 'copy' | 'move';

function partOfText(text: HostText, from: number, to: number, mode: Mode): HostChild {
  const part = clone(text, false) as HostText;
  setData(part, dataOf(text).slice(from, to));
  if (mode === 'move') spliceText(text, from, to, '');
  return part;
}

/** The child of `parent` that holds a node. None for the parent itself. */
function childHolding(parent: HostChild, node: HostChild): HostChild | undefined {
  return lineage(node).find((above) => above.parent === parent);
}

/** A copy of a node that is only partly between the points, with that part. */
function partOf(node: HostChild, start: Point, end: Point, mode: Mode): HostChild {
  if (node.isText) return partOfText(node, start[1], end[1], mode);
  const part = clone(node, false) as HostNode;
  insert(part, contentsOf(start, end, mode), null);
  return part;
}

/** A fragment with the nodes between the points, or with copies of them. */
export function contentsOf(start: Point, end: Point, mode: Mode): HostNode {
  const fragment = adopted(createNode('#document-fragment'), documentOf(start[0]));
  const add = (node: HostChild): void => insert(fragment, node, null);
  const parent = commonAncestor(start[0], end[0]);
  if (parent.isText) {
    if (start[1] < end[1]) add(partOf(parent, start, end, mode));
    return fragment;
  }

  const [first, last] = [childHolding(parent, start[0]), childHolding(parent, end[0])];
  const whole = parent.children.slice(
    first ? indexOf(first) + 1 : start[1],
    last ? indexOf(last) : end[1],
  );
  if (first) add(partOf(first, start, [first, lengthOf(first)], mode));
  for (const node of whole) add(mode === 'move' ? node : clone(node, true));
  if (last) add(partOf(last, [last, 0], end, mode));
  return fragment;
}

/** Where the points meet once all between them is gone. */
export function meetingPoint(start: Point, end: Point): Point {
  const parent = commonAncestor(start[0], end[0]);
  const first = childHolding(parent, start[0]);
  return first ? [parent, indexOf(first) + 1] : start;
}

/** Whether an element, or a comment, holds one of the points and not the other. */
export function splitsNode([first]: Point, [last]: Point): boolean {
  const parent = commonAncestor(first, last);
  const isWhole = (node: HostChild): boolean =>
    node === parent || (node.isText && !isComment(node) && node.parent === parent);
  return !isWhole(first) || !isWhole(last);
}

/** The first node at or after a place. */
function nodeAt([node, offset]: Point, root: HostChild): HostChild | null {
  return node.isText ? node : (node.children[offset] ?? past(node, root));
}

export function textBetween(start: Point, end: Point): string {
  const [[first, from], [last, to]] = [start, end];
  const root = topOf(first);
  const stop = last.isText ? following(last, root) : nodeAt(end, root);
  let text = '';
  for (let node = nodeAt(start, root); node && node !== stop; node = following(node, root)) {
    if (!node.isText || isComment(node)) continue;
    text += dataOf(node).slice(node === first ? from : 0, node === last ? to : undefined);
  }
  return text;
}
