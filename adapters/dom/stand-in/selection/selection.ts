/** `getSelection()`. The caret in a field is the field's own, and does not show here. */
import { sharedState } from '#core';
import { onCleanup } from 'furrow';

import { hostArgument } from '../nodes/host-argument';
import { comparePoints, lengthOf, pointAt, StandInRange } from './range';

export class StandInSelection {
  #range: StandInRange | null = null;
  #isBackward = false;
  readonly #clear = (): void => this.removeAllRanges();

  /** A selection ends when what it was in leaves the page. */
  get #live(): StandInRange | null {
    const range = this.#range;
    return range?.startContainer.isConnected && range.endContainer.isConnected ? range : null;
  }

  get anchorNode(): Node | null {
    return this.#live?.[this.#isBackward ? 'endContainer' : 'startContainer'] ?? null;
  }

  get anchorOffset(): number {
    return this.#live?.[this.#isBackward ? 'endOffset' : 'startOffset'] ?? 0;
  }

  get focusNode(): Node | null {
    return this.#live?.[this.#isBackward ? 'startContainer' : 'endContainer'] ?? null;
  }

  get focusOffset(): number {
    return this.#live?.[this.#isBackward ? 'startOffset' : 'endOffset'] ?? 0;
  }

  get isCollapsed(): boolean {
    return this.#live?.collapsed ?? true;
  }

  get rangeCount(): number {
    return this.#live ? 1 : 0;
  }

  get type(): string {
    if (!this.#live) return 'None';
    return this.isCollapsed ? 'Caret' : 'Range';
  }

  getRangeAt(index: number): StandInRange {
    if (index === 0 && this.#live) return this.#live;
    throw new DOMException(`The selection has no range at ${index}.`, 'IndexSizeError');
  }

  addRange(range: StandInRange): void {
    if (this.#live) return;
    this.#range = range;
    this.#isBackward = false;
    onCleanup(this.#clear);
  }

  removeAllRanges(): void {
    this.#range = null;
  }

  removeRange(range: StandInRange): void {
    if (range === this.#range) this.removeAllRanges();
  }

  empty(): void {
    this.removeAllRanges();
  }

  setBaseAndExtent(
    anchor: unknown,
    anchorOffset: number,
    focus: unknown,
    focusOffset: number,
  ): void {
    const caller = 'setBaseAndExtent';
    const from = pointAt(anchor, anchorOffset, caller);
    const to = pointAt(focus, focusOffset, caller);
    const order = comparePoints(from, to);
    const isBackward = order > 0;
    const range = StandInRange.between(order <= 0 ? from : to, isBackward ? from : to);
    if (!range.startContainer.isConnected) return;
    this.removeAllRanges();
    this.addRange(range);
    this.#isBackward = isBackward;
  }

  collapse(node: unknown, offset = 0): void {
    if (node === null) this.removeAllRanges();
    else this.setBaseAndExtent(node, offset, node, offset);
  }

  collapseToStart(): void {
    const { startContainer, startOffset } = this.getRangeAt(0);
    this.collapse(startContainer, startOffset);
  }

  collapseToEnd(): void {
    const { endContainer, endOffset } = this.getRangeAt(0);
    this.collapse(endContainer, endOffset);
  }

  extend(node: unknown, offset = 0): void {
    this.setBaseAndExtent(this.anchorNode, this.anchorOffset, node, offset);
  }

  selectAllChildren(node: unknown): void {
    this.setBaseAndExtent(node, 0, node, lengthOf(hostArgument(node, 'selectAllChildren')));
  }

  containsNode(node: unknown, allowPartly = false): boolean {
    const host = hostArgument(node, 'containsNode');
    const range = this.#live;
    if (!range || !(node as Node).isConnected) return false;
    const at = (container: unknown, offset: number) => pointAt(container, offset, 'containsNode');
    const beginsBefore =
      comparePoints(at(range.startContainer, range.startOffset), at(node, 0)) < 0;
    const endsAfter =
      comparePoints(at(range.endContainer, range.endOffset), at(node, lengthOf(host))) > 0;
    return allowPartly ? beginsBefore || endsAfter : beginsBefore && endsAfter;
  }

  toString(): string {
    return this.#live?.toString() ?? '';
  }
}

export function pageSelection(): StandInSelection {
  return sharedState('dom.selection', () => new StandInSelection());
}
