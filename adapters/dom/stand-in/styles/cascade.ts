/** Finds the declaration that wins: by importance, the `style` attribute, layer, specificity, order. */
import type { HostNode } from 'furrow';

import { tokensOf } from '../../html/attributes';
import { shorthands } from '../../html/shorthands';
import { localNameOf } from '../../html/tree';
import { mockedFeatures } from '../../html/media';
import type { Declaration } from '../../page';
import { frameRulesFor } from '../frames/styles';
import { getAttribute } from '../model/attributes';
import { hasFollowers } from '../model/followers';
import { inlineDeclarations, type Declared } from '../model/style';
import { matchesMedia } from './conditions';
import { isValidValue } from './properties';
import { ruleIndex, type Candidate, type Column, type Entry } from './rule-index';
import { ABOVE } from './selector-list';

const sources = new Map<string, readonly string[]>();

/** The property, and the shorthands that set it. */
export function sourcesOf(name: string): readonly string[] {
  if (name.startsWith('--')) return [name];
  let names = sources.get(name);
  if (!names) {
    const above = [...shorthands()].filter(([, { members }]) => members.includes(name));
    names = [...new Set([name, 'all', ...above.flatMap(([shorthand]) => sourcesOf(shorthand))])];
    sources.set(name, names);
  }
  return names;
}

const layerOf = ([, entry]: Candidate): string => entry.block.context.layer;

function compareLayers(first: string, second: string): number {
  if (first === second) return 0;
  const others = ruleIndex.rankOf(second);
  const differences = ruleIndex.rankOf(first).map((rank, at) => rank - (others[at] ?? 0));
  return differences.find(Boolean) ?? 0;
}

/** Sorts the winner first. `!important` turns the order of layers round. */
function byPrecedence(first: Candidate, second: Candidate): number {
  const [[selectorA, a], [selectorB, b]] = [first, second];
  return (
    Number(b.declared.isImportant) - Number(a.declared.isImportant) ||
    compareLayers(layerOf(second), layerOf(first)) * (a.declared.isImportant ? -1 : 1) ||
    selectorB.specificity - selectorA.specificity ||
    b.place.position - a.place.position ||
    b.order - a.order
  );
}

export interface Winner extends Declared {
  /** Whether it stands in the `style` attribute, or in a style rule at the top of a sheet. */
  readonly isPlain: boolean;
}

/** It serves one query, or one read of a computed style. */
export class Cascade {
  readonly #columns = ruleIndex.update().columns;
  readonly #keys = new Map<HostNode, readonly string[]>();
  readonly #keysAbove = new Map<HostNode, readonly string[]>();
  readonly #inline = new Map<HostNode, readonly Declared[]>();
  readonly #media = new Map<string, boolean>();

  /** Whether any sheet has a declaration that could give this property a value. */
  mentions(name: string): boolean {
    if (hasFollowers()) return true;
    return this.#columns.size > 0 && sourcesOf(name).some((source) => this.#columns.has(source));
  }

  /** The properties that the sheets of the element's document declare. */
  namesAround(node: HostNode): string[] {
    return [...this.#columnsFor(node).keys()];
  }

  /**
   * What jsdom's cascade sees: the rules at the top of a sheet or in `@media screen`, as they come.
   * A test that has mocked the viewport gets the `@media` rules that hold for it.
   */
  inSourceOrder(node: HostNode, names: readonly string[]): Declaration[] {
    const hasViewport = mockedFeatures().size > 0;
    const matching = this.#matching(node, names, '');
    if (matching.length === 0) return [];
    const isSeen = (entry: Entry): boolean => {
      const { isPlain, media } = entry.block.context;
      if (hasViewport) return (isPlain || media.length > 0) && this.#isActive(entry);
      return isPlain || (media.length === 1 && /(^|,)\s*screen\s*(,|$)/.test(media[0] as string));
    };
    return matching
      .map(([, entry]) => entry)
      .filter(isSeen)
      .sort((a, b) => a.place.position - b.place.position || a.order - b.order)
      .map(({ declared }) => [declared.name, declared.value]);
  }

  winner(node: HostNode, name: string, pseudoElement = ''): Winner | undefined {
    const names = sourcesOf(name);
    const inline = (pseudoElement ? [] : this.#inlineOf(node)).filter(
      (declared) => names.includes(declared.name) && isValidValue(declared.name, declared.value),
    );
    const own = inline.findLast(({ isImportant }) => isImportant) ?? inline.at(-1);
    const entry = own?.isImportant ? undefined : this.#bestEntry(node, names, pseudoElement);
    if (own && !entry?.declared.isImportant) return { ...own, isPlain: true };
    return entry && { ...entry.declared, isPlain: entry.block.context.isPlain };
  }

  /** The properties that are declared for the element. */
  namesFor(node: HostNode, pseudoElement = ''): string[] {
    return [
      ...this.namesAround(node).filter((name) => this.#bestEntry(node, [name], pseudoElement)),
      ...(pseudoElement ? [] : this.#inlineOf(node).map(({ name }) => name)),
    ];
  }

  #columnsFor(node: HostNode): ReadonlyMap<string, Column> {
    return (hasFollowers() && frameRulesFor(node)?.columns) || this.#columns;
  }

  #matching(node: HostNode, names: readonly string[], pseudoElement: string): Candidate[] {
    const matching: Candidate[] = [];
    const columns = this.#columnsFor(node);
    for (const name of names) {
      const column = columns.get(name);
      if (!column) continue;
      const { byKey } = column;
      for (const key of this.#keysOf(node, column)) {
        for (const candidate of byKey.get(key) ?? []) {
          const [selector] = candidate;
          const applies = selector.pseudoElement === pseudoElement && selector.matches(node);
          if (applies) matching.push(candidate);
        }
      }
    }
    return matching;
  }

  #bestEntry(node: HostNode, names: readonly string[], pseudoElement: string): Entry | undefined {
    const matching = this.#matching(node, names, pseudoElement).filter(([, entry]) =>
      this.#isActive(entry),
    );
    if (matching.length === 0) return undefined;
    // `revert-layer` takes its own layer, and all later ones, out of the running.
    let limit: string | undefined;
    return matching.sort(byPrecedence).find((candidate) => {
      if (limit !== undefined && compareLayers(layerOf(candidate), limit) >= 0) return false;
      if (candidate[1].declared.value !== 'revert-layer') return true;
      limit = layerOf(candidate);
      return false;
    })?.[1];
  }

  #isActive({ block, place: { sheet } }: Entry): boolean {
    const media = (sheet.owner && getAttribute(sheet.owner, 'media')) ?? '';
    return (
      !sheet.isDisabled &&
      [media, ...block.context.media].every((query) => remember(this.#media, query, matchesMedia))
    );
  }

  #inlineOf(node: HostNode): readonly Declared[] {
    return remember(this.#inline, node, inlineDeclarations);
  }

  /** The keys under which the column may have a rule for the element. */
  #keysOf(node: HostNode, column: Column): readonly string[] {
    const own = remember(this.#keys, node, ownKeysOf);
    if (!column.hasAncestorKeys && column.attributes.size === 0) return own;
    const keys = own.concat(column.hasAncestorKeys && node.parent ? this.#keysUp(node.parent) : []);
    for (const name of column.attributes) {
      const value = getAttribute(node, name);
      if (value !== null) keys.push(`[${name}`, `[${name}=${value.toLowerCase()}`);
    }
    return keys;
  }

  /** The keys that this element and its ancestors give to what is inside. */
  #keysUp(start: HostNode): readonly string[] {
    const path: HostNode[] = [];
    let above: HostNode | null = start;
    for (; above && !this.#keysAbove.has(above); above = above.parent) path.push(above);
    let keys = (above && this.#keysAbove.get(above)) ?? [];
    for (const node of path.reverse()) {
      const added = namesOf(node).map((name) => ABOVE + name);
      if (added.length > 0) keys = [...new Set([...keys, ...added])];
      this.#keysAbove.set(node, keys);
    }
    return keys;
  }
}

function namesOf(node: HostNode): string[] {
  const id = getAttribute(node, 'id');
  const classes = tokensOf(node, 'class').map((name) => `.${name}`);
  return id ? [...classes, `#${id}`] : classes;
}

function ownKeysOf(node: HostNode): string[] {
  return ['*', localNameOf(node).toLowerCase(), ...namesOf(node)];
}

function remember<Key, Value>(known: Map<Key, Value>, key: Key, find: (key: Key) => Value): Value {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = find(key)));
  return value;
}
