import type { HostNode } from 'furrow';

import { emit } from '../../events/emit';
import { isFocusable } from '../../html/focusable';
import { contains, rootOf } from '../../html/tree';
import { findHost, pageOf, setCurrentPage } from '../../page';
import { actionRules } from '../../rules';
import { focusedNode, setFocusedNode } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { peek, stateOf } from '../model/state';
import { valueOf } from '../model/value';
import { pageSelection } from '../selection/selection';
import { hostOf } from '../shadow/trees';

/** A field sends its native `change` when the user is done with it. */
export function commitEdit(field: HostNode): void {
  const { valueBeforeEdit, isEdited } = peek(field);
  if (valueBeforeEdit === undefined) return;
  stateOf(field).valueBeforeEdit = undefined;
  if (isEdited && valueBeforeEdit !== valueOf(field)) emit(field, 'change');
}

/** The selection goes to the start of what gets the focus, unless a click has just put it there. */
function bringSelection(next: HostNode | null): void {
  // The page's selection does not reach into a shadow tree or a frame.
  if (next && (hostOf(rootOf(next)) || peek(rootOf(next)).frame)) return;
  const selection = pageSelection();
  if (!actionRules().focusResetsSelection) {
    const anchor = findHost(selection.anchorNode);
    if (!next || (anchor && contains(next, anchor))) return;
  }
  selection.collapse(standInOf(next));
}

/** Gives the focus to a node, or with `null` to none. A handler that moves it meanwhile wins. */
export function moveFocus(next: HostNode | null): void {
  if (next) setCurrentPage(pageOf(next));
  const previous = focusedNode();
  if (previous === next) return;

  if (previous) {
    const fields = { composed: true, relatedTarget: standInOf(next) };
    setFocusedNode(null);
    commitEdit(previous);
    emit(previous, 'blur', fields);
    emit(previous, 'focusout', fields);
  }
  if (!next) return bringSelection(null);
  if (focusedNode() || !isFocusable(next)) return;

  const fields = { composed: true, relatedTarget: standInOf(previous) };
  setFocusedNode(next);
  emit(next, 'focus', fields);
  if (focusedNode() === next) emit(next, 'focusin', fields);
  bringSelection(focusedNode());
}

export function blur(node: HostNode): void {
  if (focusedNode() === node) moveFocus(null);
}
