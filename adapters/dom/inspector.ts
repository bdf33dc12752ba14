import type { HostNode, Inspector } from 'furrow';

import { ROLES } from './accessibility/aria-tables';
import { ariaTreeOf } from './accessibility/snapshot/tree';
import { displayValueOf, formValuesOf, typedValueOf } from './accessibility/control-values';
import { errorMessageOf } from './accessibility/error-message';
import { createHidingCheck, invisibilityOf } from './accessibility/hiding';
import { descriptionOf, nameOf } from './accessibility/names';
import { rangeOf } from './accessibility/range';
import { rolesOf } from './accessibility/roles';
import {
  checkedOf,
  expandedOf,
  isAccepted,
  isBusy,
  isOutOfUse,
  isRequired,
  pressedOf,
  selectedOf,
} from './accessibility/states';
import { stylesOf } from './accessibility/styles';
import { getAttribute } from './html/attributes';
import { selectedTextIn } from './html/selected-text';
import { textContentOf } from './html/text-content';
import { domNodeOf, pageOf } from './page';
import { withoutNewerHtml } from './rules';

function isButton(node: HostNode): boolean {
  return node.type === 'button' || rolesOf(node).includes('button');
}

export const inspector: Inspector = {
  roles: rolesOf,
  name: nameOf,
  description: descriptionOf,
  text: textContentOf,
  empty: (node) =>
    node.childElementCount === 0 &&
    pageOf(node)
      .innerHtml(node)
      .replace(/<!--.*?-->/gs, '') === '',
  value: typedValueOf,
  displayValue: displayValueOf,
  hiding: createHidingCheck,
  invisibility: invisibilityOf,
  disabled: isOutOfUse,
  checked: checkedOf,
  selected: (node) => selectedOf(node) ?? false,
  expanded: expandedOf,
  busy: isBusy,
  states: (node) => ({
    busy: isBusy(node),
    checked: checkedOf(node),
    disabled: isOutOfUse(node) || getAttribute(node, 'aria-disabled') === 'true',
    expanded: expandedOf(node),
    selected: selectedOf(node) ?? false,
  }),
  range: rangeOf,
  ariaTree: (roots) => withoutNewerHtml(() => ariaTreeOf(roots)),
  ariaRoles: () => [...ROLES, 'iframe'],
  focused: (node) => (pageOf(node).focusedNode() ?? pageOf(node).body) === node,
  required: isRequired,
  valid: isAccepted,
  attribute: (node, name) => getAttribute(node, name.toLowerCase()),
  attributes: (node) =>
    Object.fromEntries(
      pageOf(node)
        .attributeNames(node)
        .map((name) => [name, getAttribute(node, name.toLowerCase())]),
    ),
  formValues: formValuesOf,
  pressed: (node) => (isButton(node) ? pressedOf(node) : undefined),
  errorMessage: errorMessageOf,
  selection: selectedTextIn,
  markup(node, expected) {
    const element = domNodeOf(node);
    const parsed = element.ownerDocument.createElement('div');
    parsed.innerHTML = expected;
    return { actual: element.outerHTML, expected: parsed.innerHTML };
  },
  styles: stylesOf,
};
