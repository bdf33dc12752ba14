/** An array that also answers to `item`, as the DOM's lists do. It is a copy, not a live view. */
export function listOf<Item>(items: readonly Item[]): Item[] {
  const list = [...items];
  return Object.defineProperty(list, 'item', { value: (index: number) => list[index] ?? null });
}
