/** States and values. An `aria-*` prop wins over its entry in an `accessibility*` prop. */
import { closestHost, type HostNode, type Props, type Range } from 'furrow';

import { isLocked, isSwitchOn } from '../controls';
import { isSwitch } from '../host-types';

export type AccessibilityState = {
  disabled?: boolean | undefined;
  selected?: boolean | undefined;
  checked?: boolean | 'mixed' | undefined;
  busy?: boolean | undefined;
  expanded?: boolean | undefined;
};

export const STATES = ['disabled', 'selected', 'checked', 'busy', 'expanded'] as const;
export const RANGE_PARTS = ['min', 'max', 'now', 'text'] as const;

export function declaredState<Name extends keyof AccessibilityState>(
  { props }: HostNode,
  name: Name,
): AccessibilityState[Name] {
  const state = props[`aria-${name}`] ?? (props['accessibilityState'] as Props | null)?.[name];
  return (state ?? undefined) as AccessibilityState[Name];
}

/** To a screen reader, "not checked" and "collapsed" differ from no such state. The others do not. */
export function statesOf(node: HostNode): Required<AccessibilityState> {
  return {
    disabled: isLocked(node) || Boolean(declaredState(node, 'disabled')),
    selected: Boolean(declaredState(node, 'selected')),
    checked: isSwitch(node) ? isSwitchOn(node) : declaredState(node, 'checked'),
    busy: Boolean(declaredState(node, 'busy')),
    expanded: declaredState(node, 'expanded'),
  };
}

/** Whether the element, or one that holds it, is disabled. */
export function isDisabled(node: HostNode): boolean {
  return closestHost(node, (each) => each.props['disabled'] || statesOf(each).disabled) !== null;
}

export function rangeOf({ props }: HostNode): Range {
  const value = props['accessibilityValue'] as Props | null | undefined;
  return Object.fromEntries(
    RANGE_PARTS.map((part) => [part, props[`aria-value${part}`] ?? value?.[part]]),
  );
}
