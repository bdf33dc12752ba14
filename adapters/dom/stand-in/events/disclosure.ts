/** Opening and closing `details` and `dialog`. A browser sends these events a task later. */
import type { HostNode } from 'furrow';

import { emit, focus } from '../../events/emit';
import { hasAttribute } from '../../html/attributes';
import { isFocusable } from '../../html/focusable';
import { descendants } from '../../html/tree';
import { actionRules } from '../../rules';
import { setAttribute } from '../model/attributes';
import { focusedNode, skeleton } from '../model/skeleton';
import { peek, stateOf } from '../model/state';
import { sendToggle } from './toggle';

export function setOpen(node: HostNode, open: boolean): void {
  if (open === hasAttribute(node, 'open')) return;
  setAttribute(node, 'open', open ? '' : null);
  if (node.type !== 'details' || !actionRules().defersDefaultActions) sendToggle(node);
}

export function showDialog(dialog: HostNode, isModal: boolean): void {
  if (hasAttribute(dialog, 'open')) return;
  stateOf(dialog).shown = { isModal, opener: focusedNode() };
  setOpen(dialog, true);
  const [first] = descendants(dialog, isFocusable);
  if (first) focus(first);
}

export function closeDialog(dialog: HostNode, returnValue?: string): void {
  if (!hasAttribute(dialog, 'open')) return;
  const state = stateOf(dialog);
  const opener = state.shown?.opener;
  state.shown = undefined;
  state.returnValue = returnValue ?? state.returnValue;
  setOpen(dialog, false);
  if (opener) focus(opener);
  emit(dialog, 'close');
}

/** What Escape does: it asks the topmost modal dialog to close. */
export function cancelModal(): void {
  const modal = descendants(skeleton.document, (node) => peek(node).shown?.isModal).at(-1);
  if (modal && emit(modal, 'cancel')) closeDialog(modal);
}
