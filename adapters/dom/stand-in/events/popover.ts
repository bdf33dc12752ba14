/** Showing and hiding popovers. HTML, "The popover attribute". */
import type { HostNode } from 'furrow';

import { emit, focus } from '../../events/emit';
import { getAttribute, hasAttribute } from '../../html/attributes';
import { formOf, isDisabled } from '../../html/forms';
import { buttonType } from '../../html/input-type';
import { isOpenPopover, lower, popoverKindOf, raise, topLayer } from '../../html/top-layer';
import { closestAround, descendants, elementById, isConnected } from '../../html/tree';
import { pageRules } from '../../rules';
import { countChange } from '../model/mutations';
import { focusedNode } from '../model/skeleton';
import { peek, stateOf } from '../model/state';
import { encloses } from '../shadow/trees';

const OPENING = { oldState: 'closed', newState: 'open' };
const CLOSING = { oldState: 'open', newState: 'closed', cancelable: false };

export function isDismissible(node: HostNode): boolean {
  return isOpenPopover(node) && popoverKindOf(node) !== 'manual';
}

/** The popover that a button shows and hides. One that submits a form has none. */
export function popoverTargetOf(node: HostNode): HostNode | null {
  const id = getAttribute(node, 'popovertarget');
  const type = id === null ? undefined : buttonType(node);
  if (!id || !type || isDisabled(node) || (type === 'submit' && formOf(node))) return null;
  const target = elementById(node, id);
  return target && popoverKindOf(target) ? target : null;
}

/** Whether the node is in the popover, or in one that was opened from there. */
function belongsTo(popover: HostNode, node: HostNode | null | undefined): boolean {
  if (!node) return false;
  const own = closestAround(node, (above) => above === popover || isOpenPopover(above));
  if (!own || own === popover) return own === popover;
  const invoker = peek(own).popover?.invoker;
  return encloses(popover, own) || (!encloses(own, invoker ?? own) && belongsTo(popover, invoker));
}

/** Hides each popover that closes by itself, but for those that one of these nodes belongs to. */
export function hidePopoversBut(...kept: (HostNode | null)[]): void {
  for (const popover of topLayer().filter(isDismissible).reverse())
    if (!kept.some((node) => belongsTo(popover, node))) hidePopover(popover, false);
}

export function showPopover(node: HostNode, invoker: HostNode | null = null): void {
  if (isOpenPopover(node) || !emit(node, 'beforetoggle', OPENING) || !isConnected(node)) return;
  const kind = popoverKindOf(node);
  // A hint leaves the menus open.
  const menus = kind === 'hint' ? topLayer().filter((one) => popoverKindOf(one) === 'auto') : [];
  if (kind !== 'manual') hidePopoversBut(node, invoker, ...menus);
  stateOf(node).popover = { invoker, opener: kind === 'manual' ? null : focusedNode() };
  raise(node);
  countChange();
  const [first] = [node, ...descendants(node, Boolean)].filter((one) =>
    hasAttribute(one, 'autofocus'),
  );
  if (first) focus(first);
  emit(node, 'toggle', OPENING);
}

export function hidePopover(node: HostNode, returnsFocus = true): void {
  if (!isOpenPopover(node)) return;
  const shown = peek(node).popover;
  // A handler of `beforetoggle` may ask for this again.
  if (!shown) return;
  const nested = topLayer().filter(
    (one) => one !== node && isDismissible(one) && belongsTo(node, one),
  );
  stateOf(node).popover = undefined;
  if (isDismissible(node)) for (const one of nested.reverse()) hidePopover(one, returnsFocus);
  emit(node, 'beforetoggle', CLOSING);
  lower(node);
  countChange();
  if (returnsFocus && shown.opener && encloses(node, focusedNode())) focus(shown.opener);
  emit(node, 'toggle', CLOSING);
}

/** What a click on a button with `popovertarget` does. */
export function invokePopover(button: HostNode): void {
  const popover = pageRules().hasNewerHtml && popoverTargetOf(button);
  if (!popover) return;
  const action = getAttribute(button, 'popovertargetaction')?.toLowerCase();
  if (!isOpenPopover(popover)) {
    if (action !== 'hide') showPopover(popover, button);
  } else if (action !== 'show') hidePopover(popover);
}

/** A press outside a popover closes it, unless it is on the popover's own button. */
export function lightDismiss(target: HostNode): void {
  if (!topLayer().some(isDismissible)) return;
  const button = closestAround(target, popoverTargetOf);
  hidePopoversBut(target, button && popoverTargetOf(button));
}
