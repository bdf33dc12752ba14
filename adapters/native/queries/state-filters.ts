/** The filters on state and value that role queries share with `ByA11yState` and `ByA11yValue`. */
import { adapterOf } from '#core';
import {
  createTextMatcher,
  describeValue,
  type Finder,
  type HiddenOptions,
  type HostNode,
  misuse,
  printValue,
  type Props,
  type TextMatch,
} from 'furrow';

import { RANGE_PARTS, rangeOf, STATES, type AccessibilityState } from '../accessibility/state';

export interface AccessibilityValue {
  min?: number | undefined;
  max?: number | undefined;
  now?: number | undefined;
  text?: TextMatch<never> | undefined;
}

type Filter = (node: HostNode) => boolean;

export function stateFilter(wanted: AccessibilityState): Filter {
  const names = STATES.filter((name) => wanted[name] !== undefined);
  return (node) => {
    const { states, checked } = adapterOf(node)?.inspect ?? {};
    const actual: Props = { ...states?.(node), checked: checked?.(node) };
    return names.every((name) => actual[name] === wanted[name]);
  };
}

export function valueFilter(wanted: AccessibilityValue): Filter {
  checkKeys('An accessibility value', wanted, RANGE_PARTS);
  const parts = RANGE_PARTS.filter((part) => wanted[part] !== undefined);
  const matches = createTextMatcher(wanted.text ?? '');
  return (node) => {
    const range = rangeOf(node);
    return parts.every((part) =>
      part === 'text' ? matches(range.text) : range[part] === wanted[part],
    );
  };
}

/** A filter that named nothing would match every element. */
function checkKeys(noun: string, wanted: unknown, keys: readonly string[]): void {
  const isObject = typeof wanted === 'object' && wanted !== null;
  const stray = isObject && Object.keys(wanted).find((key) => !keys.includes(key));
  if (isObject && !stray) return;
  const found = stray ? `has \`${stray}\`` : `is ${describeValue(wanted)}`;
  throw misuse(`${noun} is an object with any of ${keys.join(', ')}, but this one ${found}.`);
}

export const stateFinder: Finder<AccessibilityState, HiddenOptions> = {
  skipsHidden: true,
  describe: (state) => `the accessibility state ${printValue(state, { falsy: true })}`,
  find(scope, state) {
    checkKeys('An accessibility state', state, STATES);
    return scope.filter(stateFilter(state));
  },
};

export const valueFinder: Finder<AccessibilityValue, HiddenOptions> = {
  skipsHidden: true,
  describe: (value) => `the accessibility value ${printValue(value)}`,
  find: (scope, value) => scope.filter(valueFilter(value)),
};
