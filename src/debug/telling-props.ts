import { isProxy } from 'node:util/types';

import type { Props } from '../renderer/host-node';

/**
 * Props for a message, without the entries of plain objects that are `undefined`. React Native gives
 * every touchable nine of those, which would crowd out what tells one from another.
 */
export function tellingProps(props: Props): Props {
  const entries = Object.entries(props).map(([name, value]) => [name, trimmed(value)]);
  return Object.fromEntries(entries) as Props;
}

function trimmed(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || isProxy(value)) return value;
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;

  // A getter may throw, as a proxy may. Only the printer is ready for that.
  const all = Object.entries(Object.getOwnPropertyDescriptors(value));
  const given = all.filter(([, each]) => each.get || each.value !== undefined);
  if (given.length === all.length) return value;
  return given.length > 0 ? Object.defineProperties({}, Object.fromEntries(given)) : undefined;
}
