import type { Props } from './host-node';
import { printable, type Copies } from './printable';

/** A host element as plain data. Jest and Vitest print it as JSX. */
export interface JsonElement<Children = JsonNode[] | null> {
  type: string;
  props: Record<string, unknown>;
  children: Children;
}

export type JsonNode = JsonElement | string;

const TEST_JSON = Symbol.for('react.test.json');

export function createJson<Children>(
  type: string,
  { children: _children, ...props }: Props,
  children: Children,
  copies: Copies = new Map(),
): JsonElement<Children> {
  const json = { type, props: printable(props, copies), children };
  return Object.defineProperty(json, '$$typeof', { value: TEST_JSON });
}
