import type { Inspector } from 'furrow';

import { ARIA_ROLES, ariaTreeOf } from './accessibility/aria-tree';
import { createHidingCheck, outOfSight } from './accessibility/hiding';
import { nameOf } from './accessibility/name';
import { rolesOf } from './accessibility/role';
import { isDisabled, rangeOf, statesOf } from './accessibility/state';
import { shownStyle } from './animation/shown-style';
import { inputText, isSwitchOn } from './controls';
import { hasFocus } from './focus/current';
import { isSwitch, isTextInput } from './host-types';
import { propText } from './prop-text';
import { stylesBy } from './style';

export const inspector: Inspector = {
  roles: rolesOf,
  name: nameOf,
  description: ({ props }) => propText(props['accessibilityHint']) ?? '',
  value(node) {
    if (isSwitch(node)) return isSwitchOn(node);
    return isTextInput(node) ? inputText(node) : undefined;
  },
  displayValue: (node) => (isTextInput(node) ? inputText(node) : undefined),
  hiding: createHidingCheck,
  invisibility: (node) => createHidingCheck()(node) ?? outOfSight(node, shownStyle),
  disabled: isDisabled,
  checked: (node) => statesOf(node).checked,
  selected: (node) => Boolean(statesOf(node).selected),
  expanded: (node) => statesOf(node).expanded,
  busy: (node) => Boolean(statesOf(node).busy),
  focused: hasFocus,
  states: statesOf,
  range: rangeOf,
  ariaTree: ariaTreeOf,
  ariaRoles: () => ARIA_ROLES,
  styles: stylesBy(shownStyle),
};
