import { formOf } from '../../html/forms';
import { optionsOf, optionText, optionValue, selectOf } from '../../html/options';
import { HOST } from '../../page';
import { isSelected, selectedOptions, selectOnly, setSelected } from '../model/options';
import { standInOf, standInsOf } from '../model/stand-in-of';
import { ownValue, StandInControl } from './control';
import { StandInElement } from './element';
import { namedList } from './named-list';
import { reflect } from './reflect';

export class StandInSelect extends StandInControl {
  static {
    ownValue(this.prototype);
    reflect(this.prototype, { flags: 'multiple required', integers: { size: 0 } });
  }

  override get type(): string {
    return this.hasAttribute('multiple') ? 'select-multiple' : 'select-one';
  }

  get options(): HTMLElement[] {
    const options = namedList(optionsOf(this[HOST]));
    return Object.defineProperty(options, 'selectedIndex', { get: () => this.selectedIndex });
  }

  get length(): number {
    return optionsOf(this[HOST]).length;
  }

  get selectedOptions(): HTMLElement[] {
    return standInsOf(selectedOptions(this[HOST]));
  }

  get selectedIndex(): number {
    const [first] = selectedOptions(this[HOST]);
    return first ? optionsOf(this[HOST]).indexOf(first) : -1;
  }

  set selectedIndex(index: number) {
    selectOnly(this[HOST], [optionsOf(this[HOST])[index]]);
  }
}

export class StandInOption extends StandInElement {
  static {
    reflect(this.prototype, { flags: 'defaultSelected disabled' });
  }

  get value(): string {
    return optionValue(this[HOST]);
  }

  set value(value: string) {
    this.setAttribute('value', value);
  }

  get text(): string {
    return optionText(this[HOST]);
  }

  get label(): string {
    return this.getAttribute('label') ?? this.text;
  }

  get selected(): boolean {
    return isSelected(this[HOST]);
  }

  set selected(selected: boolean) {
    setSelected(this[HOST], !!selected);
  }

  get index(): number {
    const select = selectOf(this[HOST]);
    return select ? optionsOf(select).indexOf(this[HOST]) : 0;
  }

  get form(): HTMLElement | null {
    const select = selectOf(this[HOST]);
    return standInOf(select && formOf(select));
  }
}
