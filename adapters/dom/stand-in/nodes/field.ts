import type { HostNode } from 'furrow';

import { rendererHooks } from '../../events/renderer-hooks';
import { inputType } from '../../html/input-type';
import { pageList } from '../../html/list';
import { fromNumber, isNumeric, stepped, toNumber } from '../../html/numbers';
import { elementById } from '../../html/tree';
import { words } from '../../html/words';
import { HOST } from '../../page';
import { isUnderPreset } from '../../preset';
import { asText, badValue, refusal } from '../checks/refusal';
import { isChecked, isIndeterminate, setChecked } from '../model/checked';
import { createText } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { stateOf } from '../model/state';
import { defaultValueOf, filesOf, setDefaultValue } from '../model/value';
import { ownValue, StandInControl } from './control';
import { FieldSelection } from './field-selection';
import { keep, mixIn } from './members';
import { reflect } from './reflect';
import { isHost } from './target';

/** What `input` and `textarea` share: a text, and a selection in it. */
export class StandInField extends StandInControl {
  static {
    mixIn(this.prototype, FieldSelection);
    reflect(this.prototype, {
      texts: 'autocomplete dirName inputMode placeholder',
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
    setDefaultValue(this[HOST], asText(value));
  }
}

export class StandInTextArea extends StandInField {
  static {
    ownValue(this.prototype);
    reflect(this.prototype, { texts: 'wrap', integers: { cols: 20, rows: 2 } });
  }

  /** React DOM writes the default value as a text node, which snapshots show. */
  override get childNodes(): ChildNode[] {
    const { defaultText } = stateOf(this[HOST]);
    return defaultText ? pageList([standInOf(createText(defaultText))]) : super.childNodes;
  }

  get textLength(): number {
    return this.value.length;
  }

  override get textContent(): string {
    return this.defaultValue;
  }

  override set textContent(text: string) {
    stateOf(this[HOST]).defaultText = undefined;
    super.textContent = text;
  }
}

const DATED = words('date month time week');

function unsupported(action: string, what: string): Error {
  const message = `Failed to ${action} on 'HTMLInputElement': This input element does not support ${what}.`;
  return refusal('InvalidStateError', message);
}

function step(input: StandInInput, method: string, count: number): void {
  const action = `invoke '${method}' method`;
  if (!isNumeric(input[HOST])) throw unsupported(action, 'Number values');
  if (input.getAttribute('step')?.toLowerCase() === 'any') throw unsupported(action, 'value step');
  input.valueAsNumber = stepped(input[HOST], input.value, count);
}

export class StandInInput extends StandInField {
  static {
    ownValue(this.prototype);
    reflect(this.prototype, {
      texts: 'accept alt formAction formMethod formTarget max min pattern src step',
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
    if (files.length > 0) return keep(files, 'list', () => pageList(files, 'FileList'));
    return this.type === 'file' ? keep(this[HOST], 'files', () => pageList([], 'FileList')) : null;
  }

  /** Outside the preset lists are arrays, so an array will do. */
  set files(files: ArrayLike<File> | null) {
    const isList = Object.prototype.toString.call(files) === '[object FileList]';
    if (files && !isList && isUnderPreset()) {
      throw badValue('HTMLInputElement', 'files', "is not of type 'FileList'");
    }
    if (files || !isUnderPreset()) stateOf(this[HOST]).files = Array.from(files ?? []);
  }

  get valueAsNumber(): number {
    return toNumber(this[HOST], this.value);
  }

  set valueAsNumber(given: number) {
    const number = Number(given);
    if (Math.abs(number) === Infinity) {
      throw refusal('TypeError', 'Failed to set infinite value as Number');
    }
    if (!isNumeric(this[HOST]))
      throw unsupported("set the 'valueAsNumber' property", 'Number values');
    this.value = fromNumber(this[HOST], number);
  }

  stepUp(count = 1): void {
    step(this, 'stepUp', count);
  }

  stepDown(count = 1): void {
    step(this, 'stepDown', -count);
  }

  get list(): HTMLElement | null {
    const list = elementById(this[HOST], this.getAttribute('list') ?? '');
    return list?.type === 'datalist' ? standInOf(list) : null;
  }

  set valueAsDate(date: Date | null) {
    if (date !== null && date !== undefined && typeof date !== 'object') {
      throw badValue('HTMLInputElement', 'valueAsDate', 'is not an object');
    }
    if (!DATED.has(this.type)) throw unsupported("set the 'valueAsDate' property", 'Date values');
    if (date && Object.prototype.toString.call(date) !== '[object Date]') {
      throw badValue('HTMLInputElement', 'valueAsDate', 'is not a Date');
    }
    const time = date?.getTime() ?? NaN;
    if (Number.isNaN(time) || this.type !== 'month') this.valueAsNumber = time;
    else this.value = new Date(time).toISOString().slice(0, 7);
  }

  get valueAsDate(): Date | null {
    const time = this.type === 'month' ? Date.parse(this.value) : this.valueAsNumber;
    return DATED.has(this.type) && !Number.isNaN(time) ? new Date(time) : null;
  }
}
