import type { HostNode } from 'furrow';

import { isFocusable } from '../html/focusable';
import { isDisabled } from '../html/forms';
import { closestAround, isConnected } from '../html/tree';
import { currentPage, domNodeOf, findElement, type Page, pageOf } from '../page';
import type { Session } from './session';

export function bodyOf({ options }: Session, page: Page = currentPage()): HostNode {
  return findElement(options.document?.body) ?? page.body;
}

/** Focuses the element, or the nearest around it that takes the focus, or none. */
export function focusNearest(target: HostNode): void {
  // An element that its own handler removed cannot pass the focus on.
  if (isConnected(target)) pageOf(target).moveFocus(closestAround(target, isFocusable));
}

function focusedIn(scope: DocumentOrShadowRoot): Element | null {
  const { activeElement: active } = scope;
  const inner = active?.shadowRoot ?? (active as HTMLIFrameElement | null)?.contentDocument;
  return (inner && focusedIn(inner)) ?? active;
}

/** Where keys and pasted text go: to what has the focus, also inside a frame, or else to the body. */
export function keyboardTarget(session: Session): HostNode {
  const { document } = session.options;
  let node = document ? findElement(focusedIn(document)) : currentPage().focusedNode();
  if (node?.type === 'iframe') node = findElement(focusedIn(domNodeOf(node).ownerDocument));
  return node && !isDisabled(node) ? node : bodyOf(session);
}
