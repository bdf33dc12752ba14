import { formOf } from '../../html/forms';
import { optionsOf, optionText, optionValue, selectOf } from '../../html/options';
import { findHost, HOST } from '../../page';
import { insert, remove } from '../model/insertion';
import { isSelected, selectedOptions, selectOnly, setSelected } from '../model/options';
import { standInOf, standInsOf } from '../model/stand-in-of';
import { ownValue, StandInControl } from './control';
import { hostArgument } from './host-argument';
import { StandInHtmlElement } from './html-element';
import { keep } from './members';
import { namedList } from './named-list';
import { reflect } from './reflect';

export class StandInSelect extends StandInControl {
  static {
    ownValue(this.prototype);
    reflect(this.prototype, {
      texts: 'autocomplete',
      flags: 'autofocus multiple required',
      integers: { size: 0 },
    });
  }

  override get type(): string {
    return this.hasAttribute('multiple') ? 'select-multiple' : 'select-one';
  }

  get options(): HTMLElement[] {
    const host = this[HOST];
    const members = {
      get selectedIndex(): number {
        return (standInOf(host) as HTMLSelectElement).selectedIndex;
      },
    };
    return keep(host, 'options', () => namedList(() => optionsOf(host), members));
  }

  get length(): number {
    return optionsOf(this[HOST]).length;
  }

  [Symbol.iterator](): Iterator<HTMLElement> {
    return this.options.values();
  }

  item(index: number): HTMLElement | null {
    return standInOf(optionsOf(this[HOST])[index]);
  }

  add(option: unknown, before?: unknown): void {
    const next = typeof before === 'number' ? optionsOf(this[HOST])[before] : findHost(before);
    insert(next?.parent ?? this[HOST], hostArgument(option, 'add'), next ?? null);
  }

  /** With an index, removes that option and not the select. */
  remove(index?: number): void {
    const node = index === undefined ? this[HOST] : optionsOf(this[HOST])[index];
    if (node) remove(node);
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

export class StandInOption extends StandInHtmlElement {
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

  set text(text: string) {
    this.textContent = text;
  }

  get label(): string {
    return this.getAttribute('label') ?? this.text;
  }

  set label(label: string) {
    this.setAttribute('label', label);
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
