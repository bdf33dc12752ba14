import type { HostNode } from 'furrow';

import { inputType, isField, isFreeText } from '../../html/input-type';
import { listOf } from '../../html/list';
import { toNumber } from '../../html/numbers';
import { select } from '../../html/value';
import { toText } from '../../html/words';
import { HOST, type Selection } from '../../page';
import { isChecked, isIndeterminate, setChecked } from '../model/checked';
import { track } from '../model/react-controls';
import { stateOf } from '../model/state';
import { defaultValueOf, filesOf, selectionOf, setDefaultValue, shownText } from '../model/value';
import { ownValue, StandInControl } from './control';
import { reflect } from './reflect';

/** What `input` and `textarea` share: a text, and a selection in it. */
export class StandInField extends StandInControl {
  static {
    reflect(this.prototype, {
      texts: 'autocomplete inputMode placeholder',
      flags: 'readOnly required',
      integers: { maxLength: -1, minLength: -1 },
    });
  }

  /**
   * React DOM watches a field through properties of the node itself, and so takes what a script
   * writes for no change. Libraries rely on getting past it with the setter of the prototype.
   */
  constructor(host: HostNode) {
    super(host);
    const prototype = new.target.prototype as object;
    for (const name of ['value', 'checked'].filter((key) => key in this)) {
      Object.defineProperty(this, name, {
        configurable: true,
        get: () => Reflect.get(prototype, name, this) as unknown,
        set: (value: unknown) => {
          Reflect.set(prototype, name, value, this);
          track(host);
        },
      });
    }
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

  select(): void {
    if (isField(this[HOST])) select(this[HOST], 0, shownText(this[HOST]).length);
  }
}

/** A browser shows a script no selection in an email address, a number or a date. */
function visibleSelection(node: HostNode): Selection | undefined {
  return isFreeText(node) && inputType(node) !== 'email' ? selectionOf(node) : undefined;
}

export class StandInTextArea extends StandInField {
  static {
    ownValue(this.prototype);
    reflect(this.prototype, { integers: { cols: 20, rows: 2 } });
  }

  override get textContent(): string {
    return this.defaultValue;
  }

  override set textContent(text: string) {
    this.defaultValue = text;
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
    return this.type === 'file' || files.length > 0 ? listOf(files) : null;
  }

  set files(files: ArrayLike<File> | null) {
    stateOf(this[HOST]).files = Array.from(files ?? []);
  }

  get valueAsNumber(): number {
    return toNumber(this[HOST], this.value);
  }

  get valueAsDate(): Date | null {
    const time = this.type === 'month' ? Date.parse(this.value) : this.valueAsNumber;
    return /^(date|month|time|week)$/.test(this.type) && !Number.isNaN(time)
      ? new Date(time)
      : null;
  }
}
