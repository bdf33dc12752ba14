import type { HostNode } from 'furrow';

import { emit } from '../../events/emit';
import { isFocusable } from '../../html/focusable';
import { focusedNode, setFocusedNode } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { peek, stateOf } from '../model/state';
import { valueOf } from '../model/value';

/** A field sends its native `change` when the user is done with it. */
export function commitEdit(field: HostNode): void {
  const { valueBeforeEdit, isEdited } = peek(field);
  if (valueBeforeEdit === undefined) return;
  stateOf(field).valueBeforeEdit = undefined;
  if (isEdited && valueBeforeEdit !== valueOf(field)) emit(field, 'change');
}

/** Gives the focus to a node, or with `null` to none. A handler that moves it meanwhile wins. */
export function moveFocus(next: HostNode | null): void {
  const previous = focusedNode();
  if (previous === next) return;

  if (previous) {
    const fields = { relatedTarget: standInOf(next) };
    setFocusedNode(null);
    commitEdit(previous);
    emit(previous, 'blur', fields);
    emit(previous, 'focusout', fields);
  }
  if (!next || focusedNode() || !isFocusable(next)) return;

  const fields = { relatedTarget: standInOf(previous) };
  setFocusedNode(next);
  emit(next, 'focus', fields);
  if (focusedNode() === next) emit(next, 'focusin', fields);
}

export function blur(node: HostNode): void {
  if (focusedNode() === node) moveFocus(null);
}
