/**
 * The document's declarations, by property and then by what an element must have to match. So to read
 * a property costs a look at the few rules that could give it, however many others there are.
 */
import { sharedState } from '#core';

import type { Declared } from '../model/style';
import { flatten, type Block, type Flat } from './flatten';
import { isValidValue } from './properties';
import type { Rule } from './rule';
import { ABOVE, type Selector } from './selector-list';
import type { Sheet } from './sheet';
import { documentSheets, sheetsVersion } from './sheets';

/** Where a rule at the top of a sheet stands now. */
interface Place {
  readonly flat: Flat;
  sheet: Sheet;
  position: number;
  /** The columns that it was last added to. */
  indexedIn: object | null;
}

export interface Entry {
  readonly declared: Declared;
  readonly block: Block;
  readonly place: Place;
  /** Its order among the declarations of that rule. */
  readonly order: number;
}

export type Candidate = readonly [Selector, Entry];

/** The declarations of one property. Their selectors are parsed when it is first read. */
export class Column {
  /** The attributes that its keys name. */
  readonly attributes = new Set<string>();
  hasAncestorKeys = false;
  readonly waiting: Entry[] = [];
  readonly #byKey = new Map<string, Candidate[]>();

  get byKey(): ReadonlyMap<string, readonly Candidate[]> {
    if (this.waiting.length > 0) for (const entry of this.waiting.splice(0)) this.#file(entry);
    return this.#byKey;
  }

  #file(entry: Entry): void {
    if (!isValidValue(entry.declared.name, entry.declared.value)) return;
    for (const selector of entry.block.selectors) {
      const attribute = /^\[([^=]*)/.exec(selector.key)?.[1];
      if (attribute) this.attributes.add(attribute);
      this.hasAncestorKeys ||= selector.key.startsWith(ABOVE);
      const candidates = this.#byKey.get(selector.key) ?? [];
      candidates.push([selector, entry]);
      this.#byKey.set(selector.key, candidates);
    }
  }
}

export class RuleIndex {
  columns = new Map<string, Column>();
  /** Each layer's number, by the order in which they are first named. */
  readonly #layers = new Map<string, number>();
  readonly #places = new WeakMap<Rule, Place>();
  #size = 0;
  #version = 0;
  /** The list of sheets that was read last, and how far. */
  #read = { sheets: [] as readonly Sheet[], sheet: 0, rule: 0 };

  constructor(private readonly findSheets = documentSheets) {}

  /** Rules that are new are added. Only when one has gone is the index made again. */
  update(): this {
    if (this.#version === sheetsVersion()) return this;
    const sheets = this.findSheets();
    const isLonger = sheets === this.#read.sheets;
    if (!isLonger) {
      this.#read = { sheets, sheet: 0, rule: 0 };
      this.#layers.clear();
    }
    const places = this.#readOn(isLonger ? this.#size : 0);
    const kept = places.filter((place) => place.indexedIn === this.columns).length;
    if (!isLonger && kept < this.#size) this.columns = new Map();
    for (const place of places) if (place.indexedIn !== this.columns) this.#add(place);
    this.#size = (isLonger ? this.#size : 0) + places.length;
    this.#version = sheetsVersion();
    return this;
  }

  /** Numbers the rules that have not been read yet. */
  #readOn(first: number): Place[] {
    const places: Place[] = [];
    const read = this.#read;
    for (const sheet of read.sheets.slice(read.sheet)) {
      if (sheet !== read.sheets[read.sheet])
        Object.assign(read, { sheet: read.sheet + 1, rule: 0 });
      for (const rule of sheet.rules.slice(read.rule)) {
        const place = this.#placeOf(rule, sheet);
        place.sheet = sheet;
        place.position = first + places.push(place);
        for (const layer of place.flat.layers) this.#noteLayer(layer);
      }
      read.rule = sheet.rules.length;
    }
    return places;
  }

  /** Call it when a script has changed something inside a rule at the top of a sheet. */
  forget(rule: Rule): void {
    this.#places.delete(rule);
  }

  /** Numbers that sort layers. What is in no inner layer comes after all that is. */
  rankOf(layer: string): number[] {
    return [...pathOf(layer).map((name) => this.#layers.get(name) ?? 0), this.#layers.size];
  }

  #placeOf(rule: Rule, sheet: Sheet): Place {
    let place = this.#places.get(rule);
    if (!place) {
      place = { flat: flatten(rule), sheet, position: 0, indexedIn: null };
      this.#places.set(rule, place);
    }
    return place;
  }

  #noteLayer(layer: string): void {
    for (const name of pathOf(layer)) {
      if (!this.#layers.has(name)) this.#layers.set(name, this.#layers.size);
    }
  }

  #add(place: Place): void {
    let order = 0;
    place.indexedIn = this.columns;
    for (const block of place.flat.blocks) {
      for (const declared of block.declarations) {
        let column = this.columns.get(declared.name);
        if (!column) this.columns.set(declared.name, (column = new Column()));
        column.waiting.push({ declared, block, place, order: (order += 1) });
      }
    }
  }
}

/** `a` and `a.b`, for `a.b`. */
function pathOf(layer: string): string[] {
  return layer ? layer.split('.').map((_, at, names) => names.slice(0, at + 1).join('.')) : [];
}

export const ruleIndex: RuleIndex = sharedState('dom.ruleIndex', () => new RuleIndex());
