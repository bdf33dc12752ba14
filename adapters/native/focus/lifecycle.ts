/** What an input does about the focus as it enters the tree, changes and leaves. */
import type { Platform } from 'furrow';

import { isTextInput } from '../host-types';
import { connectCommands } from './commands';
import { focusedInput, hasFocus, setFocusedInput } from './current';
import { equipRef } from './input-ref';
import { blur, canHoldFocus, focus } from './move';

function blurIfUnable(): void {
  const input = focusedInput();
  if (input && !canHoldFocus(input)) blur(input);
}

export const focusLifecycle = {
  onCreate(node) {
    if (!isTextInput(node)) return false;
    connectCommands(equipRef(node));
    return Boolean(node.props['autoFocus']);
  },
  onMount(node) {
    if (isTextInput(node) && node.props['autoFocus']) focus(node);
  },
  onUpdate(node) {
    if (hasFocus(node)) blurIfUnable();
  },
  onHide: blurIfUnable,
  // A device's `onBlur` comes too late for an input that has unmounted, so there is none.
  onUnmount(node) {
    if (hasFocus(node)) setFocusedInput(undefined);
  },
} satisfies Platform;
