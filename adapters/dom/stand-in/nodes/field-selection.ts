/** The selection in an `input` or a `textarea`, as a script reads and sets it. */
import type { HostNode } from 'furrow';

import { hidesCaret, inputType, isField } from '../../html/input-type';
import { select } from '../../html/value';
import { HOST, type Selection } from '../../page';
import { outOfRange, refusal } from '../checks/refusal';
import { selectionOf, setValue, shownText, valueOf } from '../model/value';
import { announce } from '../selection/announce';

const MODES = ['select', 'start', 'end', 'preserve'];

function visibleSelection(node: HostNode): Selection | undefined {
  if (!isField(node) || hidesCaret(node)) return undefined;
  // The value may be shorter than what was typed: an input drops line breaks.
  const { start, end, direction } = selectionOf(node);
  const { length } = valueOf(node);
  return { start: Math.min(start, length), end: Math.min(end, length), direction };
}

function selectionToChange(node: HostNode): Selection {
  const selection = visibleSelection(node);
  if (selection) return selection;
  const advice = `An input of type "${inputType(node)}" has no selection that a script can set.`;
  throw refusal('InvalidStateError', 'The object is in an invalid state.', advice);
}

function setSelection(node: HostNode, start: number, end: number, direction?: string): void {
  const isKnown = direction === 'forward' || direction === 'backward';
  select(node, start >>> 0, end >>> 0, isKnown ? direction : 'none');
  announce(node, 'select');
}

export class FieldSelection {
  declare readonly [HOST]: HostNode;

  get selectionStart(): number | null {
    return visibleSelection(this[HOST])?.start ?? null;
  }

  set selectionStart(start: number) {
    const { end, direction } = selectionToChange(this[HOST]);
    setSelection(this[HOST], start, Math.max(start >>> 0, end), direction);
  }

  get selectionEnd(): number | null {
    return visibleSelection(this[HOST])?.end ?? null;
  }

  set selectionEnd(end: number) {
    const { start, direction } = selectionToChange(this[HOST]);
    setSelection(this[HOST], start, end, direction);
  }

  get selectionDirection(): string | null {
    return visibleSelection(this[HOST])?.direction ?? null;
  }

  set selectionDirection(direction: string) {
    const { start, end } = selectionToChange(this[HOST]);
    setSelection(this[HOST], start, end, direction);
  }

  setSelectionRange(start: number, end: number, direction?: string): void {
    selectionToChange(this[HOST]);
    setSelection(this[HOST], start, end, direction);
  }

  setRangeText(text: string, ...rest: [from?: number, to?: number, mode?: string]): void {
    const node = this[HOST];
    const failed = `Failed to execute 'setRangeText' on '${this.constructor.name}':`;
    const mode = rest[2] ?? 'preserve';
    if (rest.length === 1) throw refusal('TypeError', `${failed} only 2 arguments present.`);
    if (!MODES.includes(mode)) {
      const problem = `parameter 4 '${mode}' is not a valid enumeration value for SelectionMode`;
      throw refusal('TypeError', `${failed} ${problem}`);
    }
    const selection = selectionToChange(node);
    const [from = 0, to = 0] = rest.length > 0 ? rest : [selection.start, selection.end];
    if (from > to) throw outOfRange();

    const value = valueOf(node);
    const [start, end] = [Math.min(from, value.length), Math.min(to, value.length)];
    const after = start + text.length;
    const shift = (offset: number, inside: number): number =>
      offset > end ? offset + after - end : offset > start ? inside : offset;
    setValue(node, value.slice(0, start) + text + value.slice(end));

    const selections: Record<string, [number, number]> = {
      select: [start, after],
      start: [start, start],
      end: [after, after],
      preserve: [shift(selection.start, start), shift(selection.end, after)],
    };
    setSelection(node, ...(selections[mode] as [number, number]));
  }

  select(): void {
    if (isField(this[HOST])) setSelection(this[HOST], 0, shownText(this[HOST]).length);
  }
}
