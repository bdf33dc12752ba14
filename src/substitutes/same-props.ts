/** Props as an async component sees them: data by its content, all else by identity. */
import { isValidElement } from 'react';

import { isPlainObject } from '../environment/plain-object';

/** The values that make up a piece of data. None for what has only an identity. */
function partsOf(value: unknown): unknown[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (isValidElement(value)) return ['element', identity(value.type), value.key, value.props];
  if (Array.isArray(value)) return ['array', ...(value as unknown[])];
  if (value instanceof Date) return ['date', value.getTime()];
  if (value instanceof Map) return ['map', ...[...value].flat()];
  if (value instanceof Set) return ['set', ...value];
  // A ref is a plain object, but two empty ones are not alike.
  if (!isPlainObject(value) || Object.hasOwn(value, 'current')) return undefined;
  return ['object', ...Object.entries(value).flat()];
}

const identities = new WeakMap<object, symbol>();

/** A component's type counts as data: it outlives any render. */
function identity(type: string | object): unknown {
  if (typeof type !== 'function' && typeof type !== 'object') return type;
  if (!identities.has(type)) identities.set(type, Symbol());
  return identities.get(type);
}

export function areSame(a: unknown, b: unknown, seen = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b) || (seen.has(a) && seen.get(a) === b)) return true;
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  if (!ours || ours.length !== theirs?.length) return false;
  seen.set(a, b);
  return ours.every((part, index) => areSame(part, theirs[index], seen));
}

/** Whether a value would be the same if it were made again. A function or a promise would not. */
export function isData(value: unknown, seen = new Set<unknown>()): boolean {
  if (Object(value) !== value || seen.has(value)) return true;
  seen.add(value);
  return partsOf(value)?.every((part) => isData(part, seen)) ?? false;
}
