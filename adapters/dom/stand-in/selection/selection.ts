/** `getSelection()`. The caret in a field is the field's own, and does not show here. */
import { sharedState } from '#core';
import { type HostChild, onCleanup } from 'furrow';

import { refusal } from '../checks/refusal';
import { windowOf } from '../model/documents';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { hostArgument } from '../nodes/host-argument';
import { announce } from './announce';
import type { Point } from './boundary';
import { comparePoints, lengthOf, pointAt, topOf } from './points';
import { ENDS, span, StandInRange } from './range';

/** The page's frames share its selection. */
function isOnPage(node: HostChild): boolean {
  const top = topOf(node);
  return !top.isText && top.type === '#document' && !!windowOf(top);
}

function spanAlike(one: StandInRange | null, other: StandInRange | null): boolean {
  if (!one || !other) return one === other;
  return one[ENDS].every(({ point: [node, offset] }, side) => {
    const [otherNode, otherOffset] = other[ENDS][side]?.point ?? [];
    return node === otherNode && offset === otherOffset;
  });
}

export class StandInSelection {
  #range: StandInRange | null = null;
  #isBackward = false;
  /** Whether a script has the range, which must then stay live when another takes its place. */
  #isShared = false;
  readonly #forget = (): void => {
    this.#range = null;
  };

  get anchorNode(): Node | null {
    return standInOf(this.#point('anchor')?.[0]);
  }

  get anchorOffset(): number {
    return this.#point('anchor')?.[1] ?? 0;
  }

  get focusNode(): Node | null {
    return standInOf(this.#point('focus')?.[0]);
  }

  get focusOffset(): number {
    return this.#point('focus')?.[1] ?? 0;
  }

  get isCollapsed(): boolean {
    return this.#range?.collapsed ?? true;
  }

  get rangeCount(): number {
    return this.#range ? 1 : 0;
  }

  get type(): string {
    if (!this.#range) return 'None';
    return this.isCollapsed ? 'Caret' : 'Range';
  }

  getRangeAt(index: number): StandInRange {
    if (index !== 0 || !this.#range) throw refusal('IndexSizeError', 'Invalid range index.');
    this.#isShared = true;
    return this.#range;
  }

  addRange(range: StandInRange): void {
    if (this.#range || !isOnPage(range[ENDS][0].point[0])) return;
    this.#use(range);
    this.#isShared = true;
  }

  removeAllRanges(): void {
    this.#use(null);
  }

  removeRange(range: StandInRange): void {
    if (range !== this.#range) throw refusal('NotFoundError', 'Invalid range.');
    this.#use(null);
  }

  empty(): void {
    this.#use(null);
  }

  setBaseAndExtent(anchor: unknown, from: number, focus: unknown, to: number): void {
    const words = 'Invalid anchor or focus offset.';
    this.#select(pointAt(anchor, from, words), pointAt(focus, to, words));
  }

  collapse(node: unknown, offset = 0): void {
    if (node === null) this.#use(null);
    else this.#select(pointAt(node, offset, 'Invalid range index.'));
  }

  setPosition(node: unknown, offset = 0): void {
    this.collapse(node, offset);
  }

  collapseToStart(): void {
    this.#select(this.#rangeTo('collapse')[ENDS][0].point);
  }

  collapseToEnd(): void {
    this.#select(this.#rangeTo('collapse')[ENDS][1].point);
  }

  extend(node: unknown, offset = 0): void {
    if (!isOnPage(hostArgument(node, 'extend'))) return;
    const anchor = this.#rangeTo('extend')[ENDS][this.#isBackward ? 1 : 0].point;
    const focus = pointAt(node, offset);
    this.#select(isOnPage(anchor[0]) ? anchor : focus, focus);
  }

  selectAllChildren(node: unknown): void {
    const host = hostArgument(node, 'selectAllChildren');
    this.#select([host, 0], [host, host.isText ? 0 : lengthOf(host)]);
  }

  deleteFromDocument(): void {
    this.#range?.deleteContents();
  }

  containsNode(node: unknown, allowPartly = false): boolean {
    const host = hostArgument(node, 'containsNode');
    if (!this.#range || !isOnPage(host)) return false;
    const [start, end] = this.#range[ENDS];
    const beginsBefore = comparePoints(start.point, [host, 0]) < 0;
    const endsAfter = comparePoints(end.point, [host, lengthOf(host)]) > 0;
    return allowPartly ? beginsBefore || endsAfter : beginsBefore && endsAfter;
  }

  toString(): string {
    return this.#range?.toString() ?? '';
  }

  #point(which: 'anchor' | 'focus'): Point | undefined {
    return this.#range?.[ENDS][(which === 'anchor') === this.#isBackward ? 1 : 0].point;
  }

  #rangeTo(verb: string): StandInRange {
    if (this.#range) return this.#range;
    throw refusal('InvalidStateError', `There is no selection to ${verb}.`);
  }

  #select(anchor: Point, focus = anchor): void {
    if (!isOnPage(anchor[0]) || !isOnPage(focus[0])) return;
    const isBackward = comparePoints(anchor, focus) > 0;
    this.#use(span(new StandInRange(), isBackward ? focus : anchor, isBackward ? anchor : focus));
    this.#isBackward = isBackward;
  }

  #use(range: StandInRange | null): void {
    if (!spanAlike(range, this.#range)) announce(skeleton.document, 'selectionchange');
    if (!this.#isShared) for (const end of this.#range?.[ENDS] ?? []) end.release();
    this.#range = range;
    this.#isBackward = this.#isShared = false;
    if (range) onCleanup(this.#forget);
  }
}

export function pageSelection(): StandInSelection {
  return sharedState('dom.selection', () => new StandInSelection());
}
