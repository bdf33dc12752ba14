/** An element's accessibility states. What HTML itself says of one overrides its `aria-` attribute. */
import { closestHost, type HostNode } from 'furrow';

import { getAttribute, hasAttribute, integerAttribute } from '../html/attributes';
import { isChecked } from '../html/checked';
import { isDisabled } from '../html/forms';
import { inputType, isCheckable, isField } from '../html/input-type';
import { selectOf } from '../html/options';
import { words } from '../html/words';
import { pageOf } from '../page';
import { ROLES_BY_STATE } from './aria-tables';
import { DocumentIndex } from './document-index';
import { roleOf } from './roles';

export type Tristate = boolean | 'mixed' | undefined;

const FIELDS = words('input select textarea');

function flag(node: HostNode, name: string): boolean | undefined {
  const value = getAttribute(node, name);
  return value === 'true' || value === 'false' ? value === 'true' : undefined;
}

function tristate(node: HostNode, name: string): Tristate {
  return getAttribute(node, name) === 'mixed' ? 'mixed' : flag(node, name);
}

export function supports(role: string | undefined, state: string): boolean {
  return ROLES_BY_STATE[state]?.includes(role ?? '') ?? true;
}

export function checkedOf(node: HostNode): Tristate {
  const written = tristate(node, 'aria-checked');
  if (!isCheckable(node)) return supports(roleOf(node), 'checked') ? written : undefined;
  // React has no prop for `indeterminate`, so component libraries write `aria-checked` instead.
  const isMixed =
    inputType(node) === 'checkbox' && (pageOf(node).isIndeterminate(node) || written === 'mixed');
  return isMixed ? 'mixed' : isChecked(node);
}

export function selectedOf(node: HostNode, index = new DocumentIndex()): boolean | undefined {
  return node.type === 'option' ? index.isSelected(node) : flag(node, 'aria-selected');
}

export function pressedOf(node: HostNode): Tristate {
  return tristate(node, 'aria-pressed');
}

export function expandedOf(node: HostNode): boolean | undefined {
  const details = node.type === 'summary' ? node.parent : node;
  return details?.type === 'details' ? hasAttribute(details, 'open') : flag(node, 'aria-expanded');
}

export function isBusy(node: HostNode): boolean {
  return flag(node, 'aria-busy') ?? false;
}

export function currentOf(node: HostNode): boolean | string {
  return flag(node, 'aria-current') ?? (getAttribute(node, 'aria-current') || false);
}

export function levelOf(node: HostNode): number | undefined {
  const written = integerAttribute(node, 'aria-level') ?? 0;
  if (written > 0) return written;
  if (/^h[1-6]$/.test(node.type)) return Number(node.type[1]);
  return roleOf(node) === 'heading' ? 2 : undefined;
}

/** Whether the control is out of use. `aria-disabled` only tells of that, and does not count. */
export function isOutOfUse(node: HostNode): boolean {
  if (node.type.includes('-')) {
    const fieldset = closestHost(node, (above) => above.type === 'fieldset');
    return hasAttribute(node, 'disabled') || (fieldset !== null && isDisabled(fieldset));
  }
  const select = node.type === 'option' || node.type === 'optgroup' ? selectOf(node) : null;
  return isDisabled(node) || (select !== null && isDisabled(select));
}

export function isRequired(node: HostNode): boolean {
  const canBeEmpty =
    isField(node) || isCheckable(node) || node.type === 'select' || inputType(node) === 'file';
  if (canBeEmpty && hasAttribute(node, 'required')) return true;
  const takesAria = FIELDS.has(node.type) || supports(roleOf(node), 'required');
  return takesAria && flag(node, 'aria-required') === true;
}

export function isMarkedInvalid(node: HostNode): boolean {
  const mark = getAttribute(node, 'aria-invalid');
  return Boolean(mark) && mark !== 'false';
}

export function isAccepted(node: HostNode): boolean {
  return (
    !isMarkedInvalid(node) &&
    (!(FIELDS.has(node.type) || node.type === 'form') || pageOf(node).isValid(node))
  );
}
