/** The DOM's lists, as arrays that also answer to `item`. */

const KINDS = ['FileList', 'HTMLCollection', 'NamedNodeMap', 'NodeList'] as const;

export type ListKind = (typeof KINDS)[number];

/** An `item` method for each kind, which is also what tells a list's kind. */
const ITEM_METHODS = new Map(
  KINDS.map((kind) => [
    kind,
    Object.assign(
      function item(this: unknown[], index: number): unknown {
        return this[index] ?? null;
      },
      { kind },
    ),
  ]),
);

/** A snapshot prints a list under the name of its constructor. What `map` makes is a plain array. */
const CLASS_NAMES = new Map(KINDS.map((name) => [name, { name }]));

export function asList<Item>(items: Item[], kind: ListKind): Item[] {
  return Object.defineProperties(items, {
    item: { value: ITEM_METHODS.get(kind), configurable: true },
    constructor: { value: CLASS_NAMES.get(kind), configurable: true },
  });
}

/** A copy, not a live view. */
export function listOf<Item>(items: readonly Item[], kind: ListKind = 'NodeList'): Item[] {
  return asList([...items], kind);
}

/** The classes of those lists, by name, for `instanceof`. */
export function listInterfaces(): Record<ListKind, object> {
  const entries = KINDS.map((kind) => {
    const List = class extends Array {
      static override [Symbol.hasInstance](value: { item?: { kind?: string } } | null): boolean {
        return (
          value?.item?.kind === kind ||
          Object.prototype.isPrototypeOf.call(this.prototype, value as object)
        );
      }
    };
    return [kind, Object.defineProperty(List, 'name', { value: kind })];
  });
  return Object.fromEntries(entries) as Record<ListKind, object>;
}
