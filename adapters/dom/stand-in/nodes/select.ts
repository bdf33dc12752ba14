import type { HostNode } from 'furrow';

import { formOf } from '../../html/forms';
import { optionsOf, optionText, optionValue, selectOf } from '../../html/options';
import { findHost, HOST } from '../../page';
import { soleArgument } from '../checks/refusal';
import { checkChild, insert, remove } from '../model/insertion';
import { createElement } from '../model/namespace';
import { isSelected, selectedOptions, selectOnly, setSelected } from '../model/options';
import { standInOf } from '../model/stand-in-of';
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
    const select = standInOf(host) as HTMLSelectElement;
    const members = {
      get selectedIndex(): number {
        return select.selectedIndex;
      },
      set selectedIndex(index: number) {
        select.selectedIndex = index;
      },
      add: (option: HTMLOptionElement, before?: number) => select.add(option, before),
      remove: (...args: unknown[]) =>
        select.remove(Number(soleArgument('HTMLOptionsCollection', 'remove', args)) | 0),
    };
    const resize = (length: number): void => {
      select.length = length;
    };
    return keep(host, 'options', () =>
      namedList(() => optionsOf(host), { kind: 'HTMLOptionsCollection', members, resize }),
    );
  }

  get length(): number {
    return optionsOf(this[HOST]).length;
  }

  set length(length: number) {
    const options = optionsOf(this[HOST]);
    options.slice(length >>> 0).forEach(remove);
    for (let count = options.length; count < length; count += 1) {
      insert(this[HOST], createElement('option'), null);
    }
  }

  [Symbol.iterator](): Iterator<HTMLElement> {
    return this.options[Symbol.iterator]();
  }

  item(index: number): HTMLElement | null {
    return standInOf(optionsOf(this[HOST])[index]);
  }

  namedItem(name: string): Element | null {
    return (this.options as object as HTMLCollection).namedItem(name);
  }

  add(option: unknown, before?: unknown): void {
    const next = typeof before === 'number' ? optionsOf(this[HOST])[before] : findHost(before);
    if (next && !this.contains(standInOf(next))) checkChild(this[HOST], next, 'insert');
    insert(next?.parent ?? this[HOST], hostArgument(option, 'add'), next ?? null);
  }

  /** With an index, removes that option and not the select. */
  remove(index?: number): void {
    const node = index === undefined ? this[HOST] : optionsOf(this[HOST])[index];
    if (node) remove(node);
  }

  get selectedOptions(): HTMLElement[] {
    // A choice is no mutation, so this list is read anew each time.
    const read = (): HostNode[] => selectedOptions(this[HOST]);
    return namedList(read, { version: () => NaN });
  }

  get selectedIndex(): number {
    const [first] = selectedOptions(this[HOST]);
    return first ? optionsOf(this[HOST]).indexOf(first) : -1;
  }

  set selectedIndex(index: number) {
    selectOnly(this[HOST], [optionsOf(this[HOST])[index]]);
  }
}

export class StandInDataList extends StandInHtmlElement {
  get options(): HTMLElement[] {
    return this.getElementsByTagName('option');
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
