/** Two places in the tree, which follow its changes: DOM, "Ranges". */
import type { HostChild, HostNode } from 'furrow';

import { isElement } from '../../html/tree';
import { refusal } from '../checks/refusal';
import { isComment } from '../model/character-data';
import { checkInsertion, insert, remove, replaceAll } from '../model/insertion';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { indexOf } from '../model/tree-order';
import { hostArgument } from '../nodes/host-argument';
import { defineValues } from '../nodes/members';
import { parseBeside } from '../parsing/fragment';
import { Boundary, type Point } from './boundary';
import { contentsOf, meetingPoint, splitsNode, textBetween } from './contents';
import { beside, commonAncestor, comparePoints, lengthOf, pointAt, topOf } from './points';

export const ENDS: unique symbol = Symbol.for('furrow.dom.rangeEnds');

const COMPARISONS = { START_TO_START: 0, START_TO_END: 1, END_TO_END: 2, END_TO_START: 3 };

const hostOf = (node: unknown): HostChild => hostArgument(node, 'Range');
const startOf = (range: StandInRange): Point => range[ENDS][0].point;
const endOf = (range: StandInRange): Point => range[ENDS][1].point;
const sharesTree = (range: StandInRange, node: HostChild): boolean =>
  topOf(node) === topOf(startOf(range)[0]);

export function isRange(value: unknown): value is StandInRange {
  return typeof value === 'object' && value !== null && ENDS in value;
}

/** For points that are known to be in order, which is slow to check in a long list. */
export function span(range: StandInRange, start: Point, end = start): StandInRange {
  range[ENDS][0].moveTo(start);
  range[ENDS][1].moveTo(end);
  return range;
}

function moveStart(range: StandInRange, point: Point): void {
  span(range, point, comparePoints(point, endOf(range)) <= 0 ? endOf(range) : point);
}

function moveEnd(range: StandInRange, point: Point): void {
  span(range, comparePoints(startOf(range), point) <= 0 ? startOf(range) : point, point);
}

function extract(range: StandInRange): HostNode {
  const rest = meetingPoint(startOf(range), endOf(range));
  const fragment = contentsOf(startOf(range), endOf(range), 'move');
  span(range, rest);
  return fragment;
}

export class StandInRange {
  declare readonly [ENDS]: readonly [start: Boundary, end: Boundary];

  static {
    Object.assign(this, COMPARISONS);
    defineValues(this.prototype, COMPARISONS);
  }

  constructor() {
    const first: Point = [skeleton.document, 0];
    Object.defineProperty(this, ENDS, { value: [new Boundary(first), new Boundary(first)] });
  }

  get startContainer(): Node {
    return standInOf(startOf(this)[0]);
  }

  get startOffset(): number {
    return startOf(this)[1];
  }

  get endContainer(): Node {
    return standInOf(endOf(this)[0]);
  }

  get endOffset(): number {
    return endOf(this)[1];
  }

  get collapsed(): boolean {
    return startOf(this)[0] === endOf(this)[0] && this.startOffset === this.endOffset;
  }

  get commonAncestorContainer(): Node {
    return standInOf(commonAncestor(startOf(this)[0], endOf(this)[0]));
  }

  setStart(node: unknown, offset: number): void {
    moveStart(this, pointAt(node, offset));
  }

  setEnd(node: unknown, offset: number): void {
    moveEnd(this, pointAt(node, offset));
  }

  setStartBefore(node: unknown): void {
    moveStart(this, beside(hostOf(node), 0));
  }

  setStartAfter(node: unknown): void {
    moveStart(this, beside(hostOf(node), 1));
  }

  setEndBefore(node: unknown): void {
    moveEnd(this, beside(hostOf(node), 0));
  }

  setEndAfter(node: unknown): void {
    moveEnd(this, beside(hostOf(node), 1));
  }

  selectNode(node: unknown): void {
    span(this, beside(hostOf(node), 0), beside(hostOf(node), 1));
  }

  selectNodeContents(node: unknown): void {
    const host = hostOf(node);
    span(this, [host, 0], [host, lengthOf(host)]);
  }

  collapse(toStart = false): void {
    span(this, toStart ? startOf(this) : endOf(this));
  }

  cloneRange(): StandInRange {
    return span(new StandInRange(), startOf(this), endOf(this));
  }

  detach(): void {}

  compareBoundaryPoints(how: number, other: StandInRange): number {
    if (how > COMPARISONS.END_TO_START) {
      throw refusal(
        'NotSupportedError',
        "The comparison method provided must be one of 'START_TO_START', 'START_TO_END', " +
          "'END_TO_END', or 'END_TO_START'.",
      );
    }
    const isOwnEnd = how === COMPARISONS.START_TO_END || how === COMPARISONS.END_TO_END;
    const order = comparePoints(
      isOwnEnd ? endOf(this) : startOf(this),
      how >= COMPARISONS.END_TO_END ? endOf(other) : startOf(other),
    );
    if (!Number.isNaN(order)) return order;
    throw refusal('WrongDocumentError', 'The two Ranges are not in the same tree.');
  }

  comparePoint(node: unknown, offset: number): number {
    if (!sharesTree(this, hostOf(node))) {
      throw refusal('WrongDocumentError', 'The given Node and the Range are not in the same tree.');
    }
    const point = pointAt(node, offset);
    if (comparePoints(point, startOf(this)) < 0) return -1;
    return comparePoints(point, endOf(this)) > 0 ? 1 : 0;
  }

  isPointInRange(node: unknown, offset: number): boolean {
    return sharesTree(this, hostOf(node)) && this.comparePoint(node, offset) === 0;
  }

  intersectsNode(node: unknown): boolean {
    const host = hostOf(node);
    if (!host.parent) return sharesTree(this, host);
    return (
      comparePoints(beside(host, 0), endOf(this)) < 0 &&
      comparePoints(beside(host, 1), startOf(this)) > 0
    );
  }

  cloneContents(): Node {
    return standInOf(contentsOf(startOf(this), endOf(this), 'copy'));
  }

  extractContents(): Node {
    return standInOf(extract(this));
  }

  deleteContents(): void {
    extract(this).children.forEach(remove);
  }

  insertNode(node: unknown): void {
    const [added, [start, offset]] = [hostOf(node), startOf(this)];
    const parent = start.isText ? start.parent : start;
    if (!parent || isComment(start) || added === start) {
      throw refusal('HierarchyRequestError', 'Invalid start node.');
    }
    checkInsertion(parent, added, null);
    const after = start.isText
      ? hostOf((standInOf(start) as Text).splitText(offset))
      : (parent.children[offset] ?? null);
    const next = after === added ? added.next : after;
    insert(parent, added, next);
    if (this.collapsed) this[ENDS][1].moveTo([parent, next ? indexOf(next) : lengthOf(parent)]);
  }

  surroundContents(node: unknown): void {
    if (splitsNode(startOf(this), endOf(this))) {
      throw refusal('InvalidStateError', 'The Range has partially contains a non-Text node.');
    }
    const wrapper = hostOf(node);
    if (!wrapper.isText && !isElement(wrapper)) {
      throw refusal('InvalidNodeTypeError', 'Invalid element type.');
    }
    const contents = this.extractContents();
    if (!wrapper.isText) replaceAll(wrapper, null);
    this.insertNode(node);
    standInOf(wrapper).appendChild(contents);
    this.selectNode(node);
  }

  createContextualFragment(html: string): Node {
    const [node] = startOf(this);
    return standInOf(parseBeside((node.isText ? node.parent : node) ?? skeleton.body, html));
  }

  toString(): string {
    return textBetween(startOf(this), endOf(this));
  }
}
