import { isProxy } from '../environment/real-globals';
import type { Props } from '../renderer/host-node';
import { hidingStyle } from './hiding-style';

/** The props that say nothing by being `false`: it is what they are when left out, or every view has it. */
const QUIET = new Set(
  `autoFocus collapsable disabled hidden inert multiline multiple readOnly required`.split(' '),
);

/**
 * Props for a message, to print with `falsy`. React Native gives every touchable nine entries that
 * are `undefined`, which would crowd out what tells one from another.
 */
export function tellingProps(props: Props): Props {
  const entries = Object.entries(props)
    .filter(([name, value]) => value !== null && !(value === false && QUIET.has(name)))
    .map(([name, value]) => [name, trimmed(name === 'style' ? hidingFirst(value) : value)]);
  return Object.fromEntries(entries) as Props;
}

/** Only the start of a long style is printed. */
function hidingFirst(style: unknown): unknown {
  const hiding = typeof style === 'object' && hidingStyle(style);
  return hiding ? Object.assign(hiding, ...[style].flat(Infinity as 1)) : style;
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
