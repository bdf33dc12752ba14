import type { HostNode } from 'furrow';

import { rendererHooks } from '../../events/renderer-hooks';
import { hidesCaret, inputType, isField } from '../../html/input-type';
import { listOf } from '../../html/list';
import { fromNumber, stepped, toNumber } from '../../html/numbers';
import { elementById } from '../../html/tree';
import { select } from '../../html/value';
import { toText } from '../../html/words';
import { HOST, type Selection } from '../../page';
import { isChecked, isIndeterminate, setChecked } from '../model/checked';
import { createText } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { stateOf } from '../model/state';
import {
  defaultValueOf,
  filesOf,
  selectionOf,
  setDefaultValue,
  setValue,
  shownText,
  valueOf,
} from '../model/value';
import { ownValue, StandInControl } from './control';
import { reflect } from './reflect';
import { isHost } from './target';

/** What `input` and `textarea` share: a text, and a selection in it. */
export class StandInField extends StandInControl {
  static {
    reflect(this.prototype, {
      texts: 'autocomplete inputMode placeholder',
      flags: 'autofocus readOnly required',
      integers: { maxLength: -1, minLength: -1 },
    });
  }

  constructor(host: HostNode) {
    super(host);
    if (isHost(host)) rendererHooks.onField(this, host);
  }

  get defaultValue(): string {
    return defaultValueOf(this[HOST]);
  }

  set defaultValue(value: string) {
    setDefaultValue(this[HOST], toText(value));
  }

  get selectionStart(): number | null {
    return visibleSelection(this[HOST])?.start ?? null;
  }

  set selectionStart(start: number) {
    this.setSelectionRange(start, Math.max(start, selectionOf(this[HOST]).end));
  }

  get selectionEnd(): number | null {
    return visibleSelection(this[HOST])?.end ?? null;
  }

  set selectionEnd(end: number) {
    this.setSelectionRange(selectionOf(this[HOST]).start, end);
  }

  get selectionDirection(): string | null {
    return visibleSelection(this[HOST])?.direction ?? null;
  }

  setSelectionRange(
    start: number | null,
    end: number | null,
    direction?: Selection['direction'],
  ): void {
    // As unsigned numbers, so that -1 means the end.
    select(this[HOST], (start ?? 0) >>> 0, (end ?? 0) >>> 0, direction);
  }

  setRangeText(text: string, from?: number, to?: number, mode = 'preserve'): void {
    const selection = selectionOf(this[HOST]);
    const [start = selection.start, end = selection.end] = [from, to];
    const after = start + text.length;
    const shift = (offset: number, inside: number): number =>
      offset > end ? offset + after - end : offset > start ? inside : offset;
    setValue(this[HOST], this.value.slice(0, start) + text + this.value.slice(end));

    const selections: Record<string, [number, number] | undefined> = {
      select: [start, after],
      start: [start, start],
      end: [after, after],
    };
    select(
      this[HOST],
      ...(selections[mode] ?? [shift(selection.start, start), shift(selection.end, after)]),
    );
  }

  select(): void {
    if (isField(this[HOST])) select(this[HOST], 0, shownText(this[HOST]).length);
  }
}

function visibleSelection(node: HostNode): Selection | undefined {
  if (!isField(node) || hidesCaret(node)) return undefined;
  // The value may be shorter than what was typed: an input drops line breaks.
  const { start, end, direction } = selectionOf(node);
  const { length } = valueOf(node);
  return { start: Math.min(start, length), end: Math.min(end, length), direction };
}

export class StandInTextArea extends StandInField {
  static {
    ownValue(this.prototype);
    reflect(this.prototype, { texts: 'wrap', integers: { cols: 20, rows: 2 } });
  }

  /** React DOM writes the default value as a text node, which snapshots show. */
  override get childNodes(): ChildNode[] {
    const { defaultText } = stateOf(this[HOST]);
    return defaultText ? listOf([standInOf(createText(defaultText))]) : super.childNodes;
  }

  override get textContent(): string {
    return this.defaultValue;
  }

  override set textContent(text: string) {
    stateOf(this[HOST]).defaultText = undefined;
    super.textContent = text;
  }
}

export class StandInInput extends StandInField {
  static {
    ownValue(this.prototype);
    reflect(this.prototype, {
      texts: 'accept alt formAction formMethod max min pattern src step',
      flags: 'defaultChecked formNoValidate multiple',
      integers: { size: 20 },
    });
  }

  override get type(): string {
    return inputType(this[HOST]) ?? 'text';
  }

  override set type(type: string) {
    this.setAttribute('type', type);
  }

  get checked(): boolean {
    return isChecked(this[HOST]);
  }

  set checked(checked: boolean) {
    setChecked(this[HOST], !!checked);
  }

  get indeterminate(): boolean {
    return isIndeterminate(this[HOST]);
  }

  set indeterminate(indeterminate: boolean) {
    stateOf(this[HOST]).indeterminate = !!indeterminate;
  }

  get files(): File[] | null {
    const files = filesOf(this[HOST]);
    return this.type === 'file' || files.length > 0 ? listOf(files, 'FileList') : null;
  }

  set files(files: ArrayLike<File> | null) {
    stateOf(this[HOST]).files = Array.from(files ?? []);
  }

  get valueAsNumber(): number {
    return toNumber(this[HOST], this.value);
  }

  set valueAsNumber(number: number) {
    this.value = fromNumber(this[HOST], number);
  }

  stepUp(count = 1): void {
    this.valueAsNumber = stepped(this[HOST], this.value, count);
  }

  stepDown(count = 1): void {
    this.stepUp(-count);
  }

  get list(): HTMLElement | null {
    const list = elementById(this[HOST], this.getAttribute('list') ?? '');
    return list?.type === 'datalist' ? standInOf(list) : null;
  }

  set valueAsDate(date: Date | null) {
    if (date && this.type === 'month') this.value = date.toISOString().slice(0, 7);
    else this.valueAsNumber = date?.getTime() ?? NaN;
  }

  get valueAsDate(): Date | null {
    const time = this.type === 'month' ? Date.parse(this.value) : this.valueAsNumber;
    return /^(date|month|time|week)$/.test(this.type) && !Number.isNaN(time)
      ? new Date(time)
      : null;
  }
}
