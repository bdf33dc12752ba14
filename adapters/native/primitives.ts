import { typeName } from '#core';

/** React Native's components that each stand for one native view, as a tag does on the web. */
const PRIMITIVES = [
  'ActivityIndicator',
  'Image',
  'Modal',
  'RefreshControl',
  'ScrollView',
  'Switch',
  'Text',
  'TextInput',
  'View',
];

export function isPrimitive(type: unknown): boolean {
  // React Native loads a component when it is first read, so only a likely one is.
  const name = typeName(type);
  const likely = PRIMITIVES.filter((primitive) => name.includes(primitive));
  if (likely.length === 0) return false;
  const exported = require('react-native') as Record<string, unknown>;
  return likely.some((primitive) => exported[primitive] === type);
}
