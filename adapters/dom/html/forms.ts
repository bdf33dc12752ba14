/** How controls belong to forms, labels and fieldsets. */
import { closestHost, type HostNode } from 'furrow';

import { domNodeOf } from '../page';
import { getAttribute, hasAttribute } from './attributes';
import { inputType } from './input-type';
import { descendants, elementById, rootOf } from './tree';
import { words } from './words';

const LISTED = words('button fieldset input object output select textarea');
const LABELABLE = words('button input meter output progress select textarea');
const DISABLEABLE = words('button fieldset input select textarea');

/** Whether a form lists this node among its `elements`. */
export function isListed(node: HostNode): boolean {
  return LISTED.has(node.type);
}

/** The form that a control's `form` attribute names, else the one around it. */
export function formOf(node: HostNode): HostNode | null {
  const id = isListed(node) ? getAttribute(node, 'form') : null;
  if (id === null) return closestHost(node.parent, (above) => above.type === 'form');
  const named = elementById(node, id);
  return named?.type === 'form' ? named : null;
}

/** The controls that a form owns, or that a fieldset holds, in document order. */
export function controlsOf(owner: HostNode): HostNode[] {
  if (owner.type !== 'form') return descendants(owner, isListed);
  return descendants(rootOf(owner), (node) => isListed(node) && formOf(node) === owner);
}

export function methodOf(form: HostNode): string {
  const method = getAttribute(form, 'method')?.toLowerCase();
  return method === 'post' || method === 'dialog' ? method : 'get';
}

export function isLabelable(node: HostNode): boolean {
  if (!node.type.includes('-')) return LABELABLE.has(node.type) && inputType(node) !== 'hidden';
  return Boolean(Reflect.get(domNodeOf(node).constructor, 'formAssociated'));
}

/** The control that a `label` names with `for`, else the first inside it. */
export function controlOf(label: HostNode): HostNode | null {
  const id = getAttribute(label, 'for');
  const control = id === null ? descendants(label, isLabelable)[0] : elementById(label, id);
  return control && isLabelable(control) ? control : null;
}

/** The `label` elements of a control, in document order. It walks the document. */
export function labelsOf(node: HostNode): HostNode[] {
  if (!isLabelable(node)) return [];
  const id = getAttribute(node, 'id');
  return descendants(
    rootOf(node),
    (label) =>
      label.type === 'label' &&
      (getAttribute(label, 'for') ?? id) === id &&
      controlOf(label) === node,
  );
}

/** Whether `:disabled` matches: by its own attribute, or that of a fieldset or optgroup around it. */
export function isDisabled(node: HostNode): boolean {
  if (node.type === 'option' || node.type === 'optgroup') {
    const { parent } = node;
    return hasAttribute(node, 'disabled') || (parent?.type === 'optgroup' && isDisabled(parent));
  }
  if (!DISABLEABLE.has(node.type)) return false;
  return hasAttribute(node, 'disabled') || closestHost(node, isDisabledByParent) !== null;
}

/** Whether this is a control that the mouse cannot use. A disabled fieldset itself is none. */
export function isDisabledControl(node: HostNode): boolean {
  return node.type !== 'fieldset' && isDisabled(node);
}

/** A disabled fieldset spares what is in its first legend. */
export function isDisabledByParent(node: HostNode): boolean {
  const { parent } = node;
  if (parent?.type !== 'fieldset' || !hasAttribute(parent, 'disabled')) return false;
  if (node.type !== 'legend') return true;
  return parent.children.find((child) => !child.isText && child.type === 'legend') !== node;
}
