import { toText } from '../../html/words';

/** `localStorage` and `sessionStorage`. Libraries that find a `window` take them for granted. */
export class MemoryStorage {
  readonly #items = new Map<string, string>();

  get length(): number {
    return this.#items.size;
  }

  key(index: number): string | null {
    return [...this.#items.keys()][index] ?? null;
  }

  getItem(key: string): string | null {
    return this.#items.get(toText(key)) ?? null;
  }

  setItem(key: string, value: string): void {
    this.#items.set(toText(key), toText(value));
  }

  removeItem(key: string): void {
    this.#items.delete(toText(key));
  }

  clear(): void {
    this.#items.clear();
  }
}
