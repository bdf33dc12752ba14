/** What a press of the mouse selects, and how a drag extends that. */
import { errorAtCallSite, printTag, textOf, type HostChild, type HostNode } from 'furrow';

import type { Point } from '../html/content-editable';
import { textRunsOf } from '../html/editable-text';
import { isField, isPressable, isSegmented } from '../html/input-type';
import { select, shownText } from '../html/value';
import { domNodeOf, pageOf } from '../page';
import { documentSelection, selectAll, selectBetween } from './caret';
import type { Grip, Place } from './devices';
import { hasText } from './edit';

/** With no `end`, the part goes up to the end of the text. */
type Part = [start: number | undefined, end: number | undefined];

/** One click places the caret, a second takes the word there, and a third the line. */
function partAround(read: () => string, { offset }: Place, clicks: number): Part {
  const text = clicks % 3 === 1 ? '' : read();
  if (text === '') return [offset, offset];
  const unit = clicks % 3 === 2 ? '[\\p{L}\\p{M}\\p{N}_]+|\\s+|[^]' : '[^\\r\\n]+';
  const start = text.slice(0, offset).search(new RegExp(`(${unit})?$`, 'u'));
  if (offset === undefined) return [start, undefined];
  const [rest = ''] = new RegExp(`^(${unit})`, 'u').exec(text.slice(offset)) ?? [];
  return [start, offset + rest.length];
}

function outOfBounds(target: HostNode, offset: number): Error {
  return errorAtCallSite(
    `The given offset is out of bounds. What is at ${printTag(target)} ends before ${offset}.`,
  );
}

/** A point among a node's children, or in its characters. */
function pointIn(target: HostNode, node: HostChild, offset?: number): Point {
  const domNode = pageOf(target).domNodeOf(node) as Node;
  const { length } = node.isText ? node.text : domNode.childNodes;
  if (offset !== undefined && offset > length) throw outOfBounds(target, offset);
  return [domNode, offset ?? length];
}

/** The point that lies this far into the target's text, or with no offset at its end. */
function pointAt({ target, node }: Place, offset: number | undefined): Point {
  if (node) return pointIn(target, node, offset);
  if (offset === undefined) {
    const { lastChild: last } = target;
    const runs = last && !last.isText ? textRunsOf(last) : [last];
    return pointIn(target, runs.findLast((run) => run?.text) ?? target);
  }
  let rest = offset;
  for (const run of textRunsOf(target)) {
    if (run.text && rest <= run.text.length) return pointIn(target, run, rest);
    rest -= run.text.length;
  }
  if (offset > 0) throw outOfBounds(target, offset);
  return pointIn(target, target);
}

export function selectByPress(place: Place, clicks: number): Grip | undefined {
  const { target, node, offset } = place;
  const isOverwritten = isSegmented(target);
  if (isOverwritten) selectAll(target);
  if (isOverwritten || isPressable(target)) return undefined;

  if (isField(target) || (hasText(target) && !node)) {
    const text = shownText(target);
    const [start, end = text.length] = partAround(() => text, place, clicks);
    select(target, start ?? end, end);
    if (isField(target)) return { field: target, span: [start ?? end, end] };
    return { start: pointAt(place, start), end: pointAt(place, end) };
  }
  const part = node ? [offset, offset] : partAround(() => textOf(target), place, clicks);
  const start = pointAt(place, part[0]);
  const end = part[1] === part[0] ? start : pointAt(place, part[1]);
  documentSelection(target)?.setBaseAndExtent(...start, ...end);
  return { start, end };
}

export function selectByDrag(grip: Grip, place: Place): void {
  const { target, offset } = place;
  if ('field' in grip) {
    if (target !== grip.field) return;
    const [start, end] = grip.span;
    const caret = offset ?? shownText(target).length;
    if (caret < start) selectBetween(target, end, caret);
    else selectBetween(target, start, Math.max(caret, end));
    return;
  }
  const point = isField(target) ? pointIn(target, target, 0) : pointAt(place, offset);
  const gripped = domNodeOf(target).ownerDocument.createRange();
  gripped.setStart(...grip.start);
  gripped.setEnd(...grip.end);
  const side = gripped.comparePoint(...point);
  const [start, end] = [side < 0 ? point : grip.start, side > 0 ? point : grip.end];
  documentSelection(target)?.setBaseAndExtent(...start, ...end);
}
