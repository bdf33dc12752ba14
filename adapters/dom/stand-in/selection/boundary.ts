/** The ends of ranges, which keep their places as the tree changes: DOM, "Mutation algorithms". */
import { sharedState } from '#core';
import { type HostChild, type HostNode, type HostText, onCleanup } from 'furrow';

import { dataOf, setData } from '../model/character-data';
import { indexOf } from '../model/tree-order';

export type Point = readonly [node: HostChild, offset: number];

/** By the node that they are in. While there is none, a change of the tree costs nothing more. */
const boundaries = sharedState('dom.boundaries', () => new Map<HostChild, Set<Boundary>>());

function forgetBoundaries(): void {
  boundaries.clear();
}

/** It is live until the test ends. */
export class Boundary {
  #node: HostChild;
  offset = 0;

  constructor(point: Point) {
    this.#node = point[0];
    this.moveTo(point);
  }

  get point(): Point {
    return [this.#node, this.offset];
  }

  moveTo([node, offset]: Point): void {
    this.release();
    [this.#node, this.offset] = [node, offset];
    boundaries.set(node, (boundaries.get(node) ?? new Set()).add(this));
    onCleanup(forgetBoundaries);
  }

  /** For one that nobody can read any more. */
  release(): void {
    const others = boundaries.get(this.#node);
    if (others?.delete(this) && others.size === 0) boundaries.delete(this.#node);
  }
}

function boundariesIn(node: HostChild | null): Boundary[] {
  return [...((node && boundaries.get(node)) ?? [])];
}

function isInside(node: HostChild | null, top: HostChild): boolean {
  while (node && node !== top) node = node.parent;
  return node !== null;
}

/** A child has come or gone after `previous`. */
export function followChild(parent: HostNode, child: HostChild, previous: HostChild | null): void {
  if (boundaries.size === 0) return;
  const isAdded = child.parent === parent;
  if (isAdded && !child.next) return;
  // Counting the siblings is slow in a long list, and most changes need no count.
  let counted: number | undefined;
  const index = (): number => (counted ??= previous ? indexOf(previous) + 1 : 0);

  for (const boundary of boundaries.get(parent) ?? []) {
    if (boundary.offset > 0 && boundary.offset > index()) boundary.offset += isAdded ? 1 : -1;
  }
  if (isAdded) return;
  for (const node of boundaries.keys()) {
    if (isInside(node, child))
      for (const each of boundariesIn(node)) each.moveTo([parent, index()]);
  }
}

/** A text has been replaced as a whole. */
export function followText(node: HostText): void {
  if (boundaries.size > 0) for (const boundary of boundariesIn(node)) boundary.offset = 0;
}

/** Puts `data` in place of a part of a text. */
export function spliceText(node: HostText, start: number, end: number, data: string): void {
  const places = boundariesIn(node).map((boundary) => [boundary, boundary.offset] as const);
  const old = dataOf(node);
  setData(node, old.slice(0, start) + data + old.slice(end));
  for (const [boundary, offset] of places) {
    boundary.offset = offset > end ? offset + data.length - (end - start) : Math.min(offset, start);
  }
}

/** `rest` has been put after `node`, and takes its text from `offset` on. */
export function followSplit(node: HostText, offset: number, rest: HostText): void {
  for (const boundary of boundariesIn(node)) {
    if (boundary.offset > offset) boundary.moveTo([rest, boundary.offset - offset]);
  }
  for (const boundary of boundariesIn(node.parent)) {
    if (boundary.offset === indexOf(rest)) boundary.offset += 1;
  }
}

/** Adds a text to the one before it. The caller removes it. */
export function joinTexts(first: HostText, second: HostText): void {
  const { length } = dataOf(first);
  spliceText(first, length, length, dataOf(second));
  for (const boundary of boundariesIn(second)) boundary.moveTo([first, length + boundary.offset]);
  for (const boundary of boundariesIn(second.parent)) {
    if (boundary.offset === indexOf(second)) boundary.moveTo([first, length]);
  }
}
