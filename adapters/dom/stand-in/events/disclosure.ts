/** Opening and closing `details` and `dialog`. A browser sends these events a task later. */
import type { HostNode } from 'furrow';

import { emit, focus } from '../../events/emit';
import { hasAttribute } from '../../html/attributes';
import { isFocusable } from '../../html/focusable';
import { ignoresEscape, lower, raise, topLayer, topModal } from '../../html/top-layer';
import { descendants } from '../../html/tree';
import { actionRules } from '../../rules';
import { setAttribute } from '../model/attributes';
import { focusedNode } from '../model/skeleton';
import { stateOf } from '../model/state';
import { hidePopover, hidePopoversBut, isDismissible } from './popover';
import { sendToggle } from './toggle';

export function setOpen(node: HostNode, open: boolean): void {
  if (open === hasAttribute(node, 'open')) return;
  setAttribute(node, 'open', open ? '' : null);
  if (node.type !== 'details' || !actionRules().defersDefaultActions) sendToggle(node);
}

export function showDialog(dialog: HostNode, isModal: boolean): void {
  if (hasAttribute(dialog, 'open')) return;
  stateOf(dialog).shown = { isModal, opener: focusedNode() };
  hidePopoversBut(dialog);
  setAttribute(dialog, 'open', '');
  if (isModal) raise(dialog);
  sendToggle(dialog);
  const [first] = descendants(dialog, isFocusable);
  if (first) focus(first);
}

export function closeDialog(dialog: HostNode, returnValue?: string): void {
  if (!hasAttribute(dialog, 'open')) return;
  const state = stateOf(dialog);
  const opener = state.shown?.opener;
  state.shown = undefined;
  lower(dialog);
  state.returnValue = returnValue ?? state.returnValue;
  setOpen(dialog, false);
  if (opener) focus(opener);
  emit(dialog, 'close');
}

/** What Escape does: it asks the topmost modal dialog or popover to close. */
export function cancelModal(): void {
  const modal = topModal();
  const top = topLayer()
    .filter((node) => node === modal || isDismissible(node))
    .at(-1);
  if (!top) return;
  if (top !== modal) return hidePopover(top);
  if (ignoresEscape(top)) return;
  if (emit(top, 'cancel')) closeDialog(top);
}
