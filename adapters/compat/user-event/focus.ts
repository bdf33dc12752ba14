/** user-event's own idea of what is disabled, what takes the focus, and where Tab stops. */
import { batch, closestHost, type HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../../dom/html/attributes';
import { isChecked } from '../../dom/html/checked';
import { displayOf } from '../../dom/html/display';
import { inputType, isField } from '../../dom/html/input-type';
import type { Styles } from '../../dom/html/styles';
import { contains, descendants, isElement, rootOf } from '../../dom/html/tree';
import { words } from '../../dom/html/words';
import { domNodeOf } from '../../dom/page';
import { documentSelection } from '../../dom/user/caret';
import { keyboardTarget } from '../../dom/user/focused';
import type { Session } from '../../dom/user/session';

const CONTROLS = words('button input select textarea');

/** Whatever is inside a disabled control or fieldset counts, also plain text. */
export function isInDisabled(target: HostNode): boolean {
  const disables = (node: HostNode): boolean => {
    if (node.type === 'fieldset') {
      const legend = node.children.find((child) => isElement(child) && child.type === 'legend');
      return !legend || !contains(legend as HostNode, target);
    }
    if (!node.type.includes('-'))
      return CONTROLS.has(node.type) || /^opt(group|ion)$/.test(node.type);
    return Boolean(Reflect.get(domNodeOf(node).constructor, 'formAssociated'));
  };
  return closestHost(target, (node) => hasAttribute(node, 'disabled') && disables(node)) !== null;
}

/** It goes by the markup alone, so the page may yet refuse the focus. */
export function looksFocusable(node: HostNode): boolean {
  const isControl = CONTROLS.has(node.type) && inputType(node) !== 'hidden';
  const editable = getAttribute(node, 'contenteditable');
  return (
    ((isControl || hasAttribute(node, 'tabindex')) && !hasAttribute(node, 'disabled')) ||
    editable === '' ||
    editable === 'true' ||
    (node.type === 'a' && hasAttribute(node, 'href')) ||
    (node.type === 'summary' && node.parent?.type === 'details')
  );
}

/** Calls the node's own `focus` or `blur`, which suites spy on and libraries patch. */
export function callOn(session: Session, node: HostNode, method: 'blur' | 'focus'): void {
  session.rules.wrapEvent(() => batch(() => domNodeOf(node)[method]()));
}

export function focus(session: Session, target: HostNode): void {
  const nearest = closestHost(target, (node) => node.type === 'body' || looksFocusable(node));
  const receiver = nearest && (nearest === target || nearest.type !== 'body') ? nearest : null;
  const active = keyboardTarget(session);
  if (receiver === active) return;
  if (receiver && looksFocusable(receiver)) callOn(session, receiver, 'focus');
  else if (active.type !== 'body') callOn(session, active, 'blur');

  // A field ends the document's selection, even if it refuses the focus.
  const selection = receiver && isField(receiver) ? documentSelection(receiver) : null;
  if (selection?.isCollapsed === false) selection.collapse(domNodeOf(receiver), 0);
}

function radioName(node: HostNode): string | undefined {
  return inputType(node) === 'radio' ? (getAttribute(node, 'name') ?? '') : undefined;
}

/** The radio buttons of the same name, in whichever form. Those with no name are one group too. */
export function namesakesOf(radio: HostNode): HostNode[] {
  const name = radioName(radio);
  return descendants(rootOf(radio), (node) => radioName(node) === name);
}

function isInOrder(node: HostNode): boolean {
  return (
    looksFocusable(node) && !(Number(getAttribute(node, 'tabindex')) < 0) && !isInDisabled(node)
  );
}

/** It knows nothing of `inert`, or of a closed `details`. */
export function isTabStop(node: HostNode, from: HostNode, styles: Styles): boolean {
  if (!isInOrder(node)) return false;
  if (radioName(node)) {
    if (radioName(node) === radioName(from)) return false;
    const checked = namesakesOf(node).findLast((radio) => isChecked(radio) && isInOrder(radio));
    if (checked && checked !== node) return false;
  }
  const hides = (above: HostNode): boolean =>
    isElement(above) &&
    (displayOf(above, styles) === 'none' || styles.own(above, 'visibility') === 'hidden');
  return !closestHost(node, hides);
}
