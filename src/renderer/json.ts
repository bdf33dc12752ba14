import { reactKeyOf } from '../hosts/react-dom';
import { foreignHost } from './foreign-nodes';
import type { Props } from './host-node';
import { dataOf, printable, type Copies } from './printable';

/** A host element as plain data. Jest and Vitest print it as JSX. */
export interface JsonElement<Children = JsonNode[] | null> {
  type: string;
  props: Record<string, unknown>;
  children: Children;
}

export type JsonNode = JsonElement | string;

const TEST_JSON = Symbol.for('react.test.json');

function isForeign(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Boolean(foreignHost(value) ?? reactKeyOf(value, 'Fiber'));
}

/** A prop without the node that it is, or that it is a ref to. */
function withoutNode(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (isForeign(value)) return {};
  return isForeign(dataOf(value, 'current')) ? { current: {} } : value;
}

/** React DOM's nodes lead to their fibers, whose cycles `JSON.stringify` refuses. */
function stringifiable(props: Props): Props {
  if (Object.values(props).every((value) => Object.is(withoutNode(value), value))) return props;
  const entries = Object.entries(props).map(([name, value]) => [name, withoutNode(value)]);
  return Object.defineProperty(props, 'toJSON', { value: () => Object.fromEntries(entries) });
}

export function createJson<Children>(
  type: string,
  { children: _children, ...props }: Props,
  children: Children,
  copies: Copies = new Map(),
): JsonElement<Children> {
  const json = { type, props: stringifiable(printable(props, copies)), children };
  return Object.defineProperty(json, '$$typeof', { value: TEST_JSON });
}
