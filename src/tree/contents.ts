/** What there is to compare in each kind of object. */
import { isHandle } from './subject';

export interface Contents {
  /** Objects of two kinds are never equal. */
  readonly kind: string;
  /** The properties that count. */
  readonly keys?: PropertyKey[];
  readonly items?: ArrayLike<unknown>;
  readonly isUnordered?: boolean;
}

const bytesOf = (buffer: ArrayBuffer): Uint8Array => new Uint8Array(buffer);
const unboxed = (box: object): unknown[] => [box.valueOf()];
const spread = (list: Iterable<unknown>): unknown[] => [...list];

/** For the built-in objects whose content is not in their properties: what to compare instead. */
const ITEMS: Record<string, (value: never) => ArrayLike<unknown>> = {
  ArrayBuffer: bytesOf,
  BigInt: unboxed,
  Boolean: unboxed,
  DataView: (view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength),
  Date: unboxed,
  DOMException: (error: Error) => [error.name, error.message],
  Error: (error: Error) => [error.name, error.message],
  FormData: spread,
  Headers: spread,
  Map: spread,
  Number: unboxed,
  RegExp: ({ source, flags }: RegExp) => [source, flags],
  Set: spread,
  SharedArrayBuffer: bytesOf,
  String: unboxed,
  URL: (url: URL) => [url.href],
  URLSearchParams: spread,
};

/** The enumerable properties of an object's own, with those whose keys are symbols. */
export function ownKeys(value: object): (string | symbol)[] {
  const isListed = (key: symbol): boolean => Object.prototype.propertyIsEnumerable.call(value, key);
  return [...Object.keys(value), ...Object.getOwnPropertySymbols(value).filter(isListed)];
}

/** None for an object that is equal only to itself: a promise, a file, a node. */
export function contentsOf(value: object): Contents | undefined {
  if (isHandle(value)) return undefined;
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  const items = Object.hasOwn(ITEMS, kind) && ITEMS[kind]?.(value as never);
  if (items) return { kind, items, isUnordered: kind === 'Set' || kind === 'Map' };
  if (ArrayBuffer.isView(value)) return { kind, items: value as Uint8Array };
  if (Array.isArray(value)) return { kind, items: value, keys: namedKeys(value) };
  if (Symbol.iterator in value) return collectionOf(value as Iterable<unknown> & object);

  const isOpaque = kind !== 'Object' && ('nodeType' in value || Object.keys(value).length === 0);
  return isOpaque ? undefined : { kind, keys: ownKeys(value) };
}

/** An array lists its indexes first. */
function namedKeys(list: unknown[]): PropertyKey[] {
  const keys = ownKeys(list);
  return keys.slice(keys.findLastIndex((key) => /^\d+$/.test(String(key))) + 1);
}

/** A collection of a library's own, or a polyfill. An iterator would be used up by a look. */
function collectionOf(value: Iterable<unknown> & object): Contents | undefined {
  if ('next' in value || 'nodeType' in value) return undefined;
  const kind = `${(value.constructor as { name?: string } | undefined)?.name} collection`;
  if (!('@@__IMMUTABLE_ITERABLE__@@' in value))
    return { kind, items: [...value], keys: ownKeys(value) };
  // Immutable.js keeps its history in its properties.
  return { kind, items: [...value], isUnordered: !('@@__IMMUTABLE_ORDERED__@@' in value) };
}
