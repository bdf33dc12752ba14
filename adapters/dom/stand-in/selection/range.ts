/** Two places in the tree. It does not follow changes that others make there. */
import type { HostChild } from 'furrow';

import { dataOf, isComment, setData } from '../model/character-data';
import { remove } from '../model/insertion';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { comparePaths, following, indexOf, lineage, past, pathOf } from '../model/tree-order';
import { hostArgument } from '../nodes/host-argument';
import { parseBeside } from '../parsing/fragment';

export type Point = readonly [node: HostChild, offset: number];

export function lengthOf(node: HostChild): number {
  return node.isText ? dataOf(node).length : node.children.length;
}

export function pointAt(given: unknown, offset: number, caller: string): Point {
  const node = hostArgument(given, caller);
  if (offset >= 0 && offset <= lengthOf(node)) return [node, offset];
  throw new DOMException(
    `\`${caller}\` got the offset ${offset}, which is outside the node.`,
    'IndexSizeError',
  );
}

/** Negative if the first is first, and `NaN` if they are in different trees. */
export function comparePoints([node, offset]: Point, [other, otherOffset]: Point): number {
  if (node === other) return offset - otherOffset;
  if (lineage(node)[0] !== lineage(other)[0]) return NaN;
  return comparePaths([...pathOf(node), offset], [...pathOf(other), otherOffset]);
}

function beside(given: unknown, side: 0 | 1, caller: string): [Node, number] {
  const node = hostArgument(given, caller);
  if (node.parent) return [standInOf(node.parent), indexOf(node) + side];
  throw new DOMException(`\`${caller}\` needs a node that has a parent.`, 'InvalidNodeTypeError');
}

/** The first node at or after a place. */
function nodeAt([node, offset]: Point, root: HostChild): HostChild | null {
  return node.isText ? node : (node.children[offset] ?? past(node, root));
}

export class StandInRange {
  #start: Point = [skeleton.document, 0];
  #end = this.#start;

  /** For points that are known to be in order, which is slow to check in a long list. */
  static between(start: Point, end: Point): StandInRange {
    const range = new StandInRange();
    range.#start = start;
    range.#end = end;
    return range;
  }

  get startContainer(): Node {
    return standInOf(this.#start[0]);
  }

  get startOffset(): number {
    return Math.min(this.#start[1], lengthOf(this.#start[0]));
  }

  get endContainer(): Node {
    return standInOf(this.#end[0]);
  }

  get endOffset(): number {
    return Math.min(this.#end[1], lengthOf(this.#end[0]));
  }

  get collapsed(): boolean {
    return this.#start[0] === this.#end[0] && this.startOffset === this.endOffset;
  }

  get commonAncestorContainer(): Node | null {
    const above = lineage(this.#end[0]);
    return standInOf(lineage(this.#start[0]).findLast((node) => above.includes(node)));
  }

  setStart(node: unknown, offset: number): void {
    this.#start = pointAt(node, offset, 'setStart');
    if (!(comparePoints(this.#start, this.#end) <= 0)) this.#end = this.#start;
  }

  setEnd(node: unknown, offset: number): void {
    this.#end = pointAt(node, offset, 'setEnd');
    if (!(comparePoints(this.#start, this.#end) <= 0)) this.#start = this.#end;
  }

  setStartBefore(node: unknown): void {
    this.setStart(...beside(node, 0, 'setStartBefore'));
  }

  setStartAfter(node: unknown): void {
    this.setStart(...beside(node, 1, 'setStartAfter'));
  }

  setEndBefore(node: unknown): void {
    this.setEnd(...beside(node, 0, 'setEndBefore'));
  }

  setEndAfter(node: unknown): void {
    this.setEnd(...beside(node, 1, 'setEndAfter'));
  }

  selectNode(node: unknown): void {
    this.setStartBefore(node);
    this.setEndAfter(node);
  }

  selectNodeContents(node: unknown): void {
    this.setStart(node, 0);
    this.setEnd(node, lengthOf(this.#start[0]));
  }

  collapse(toStart = false): void {
    this.#start = this.#end = toStart ? this.#start : this.#end;
  }

  cloneRange(): StandInRange {
    return StandInRange.between(this.#start, this.#end);
  }

  insertNode(node: Node): void {
    const { startContainer: start, startOffset, collapsed } = this;
    const isText = this.#start[0].isText;
    const parent = (isText ? start.parentNode : start) as Node;
    const next = isText
      ? (start as Text).splitText(startOffset)
      : (start.childNodes[startOffset] ?? null);
    parent.insertBefore(node, next);
    if (!collapsed) return;
    if (next) this.setEndBefore(next);
    else this.setEnd(parent, parent.childNodes.length);
  }

  detach(): void {}

  createContextualFragment(html: string): Node {
    const [node] = this.#start;
    const context = (node.isText ? node.parent : node) ?? skeleton.body;
    return standInOf(parseBeside(context, String(html)));
  }

  comparePoint(node: unknown, offset: number): number {
    const point = pointAt(node, offset, 'comparePoint');
    if (comparePoints(point, this.#start) < 0) return -1;
    return comparePoints(point, this.#end) > 0 ? 1 : 0;
  }

  deleteContents(): void {
    const [[first, from], [last, to]] = [this.#start, this.#end];
    const root = lineage(first)[0] as HostChild;
    const [aboveEnd, stop] = [lineage(last), nodeAt(this.#end, root)];
    const whole: HostChild[] = [];
    let node = first.isText && first !== last ? following(first, root) : nodeAt(this.#start, root);
    while (node && node !== stop) {
      const isWhole = !aboveEnd.includes(node);
      if (isWhole) whole.push(node);
      node = isWhole ? past(node, root) : following(node, root);
    }
    // What is left of the range lies after the outermost node that holds only its start.
    const outermost = lineage(first).find((above) => !aboveEnd.includes(above));
    if (outermost?.parent) this.#start = [outermost.parent, indexOf(outermost) + 1];
    this.#end = this.#start;

    if (first.isText) {
      setData(
        first,
        dataOf(first).slice(0, from) + (first === last ? dataOf(first).slice(to) : ''),
      );
    }
    for (const each of whole) remove(each);
    if (last.isText && last !== first) setData(last, dataOf(last).slice(to));
  }

  toString(): string {
    const [[first, from], [last, to]] = [this.#start, this.#end];
    const root = lineage(first)[0] as HostChild;
    const stop = last.isText ? following(last, root) : nodeAt(this.#end, root);
    let text = '';
    for (
      let node = nodeAt(this.#start, root);
      node && node !== stop;
      node = following(node, root)
    ) {
      if (!node.isText || isComment(node)) continue;
      text += dataOf(node).slice(node === first ? from : 0, node === last ? to : undefined);
    }
    return text;
  }
}
