/**
 * Moves the focus. As on a device, `isFocused()` changes at once, and the events come once the
 * handler or the effect that moved it has rendered.
 */
import { batchNext, isOnScreen } from '#core';
import { batch, closestHost, type HostNode } from 'furrow';

import { inputText, isLocked } from '../controls';
import { editingEvent, focusEvent, type NativeEvent } from '../events/payloads';
import { travel } from '../events/travel';
import { publicRefOf } from '../host-ref';
import { focusedInput, hasFocus, setFocusedInput } from './current';

export function canHoldFocus(input: HostNode): boolean {
  return isOnScreen(input) && !isLocked(input) && !closestHost(input, ({ hidden }) => hidden);
}

export function focus(input: HostNode): void {
  if (canHoldFocus(input) && !hasFocus(input)) moveTo(input);
}

export function blur(input: HostNode): void {
  if (hasFocus(input)) moveTo(undefined);
}

function moveTo(next: HostNode | undefined): void {
  const previous = focusedInput();
  setFocusedInput(next);
  // One batch, so that all are queued before a handler can move the focus again.
  batch(() => {
    if (previous) {
      send(previous, 'onEndEditing', editingEvent(inputText(previous)));
      send(previous, 'onBlur', focusEvent());
    }
    if (next) send(next, 'onFocus', focusEvent());
  });
}

function send(input: HostNode, handler: string, event: NativeEvent): void {
  batchNext(() => {
    if (isOnScreen(input)) travel(input, handler, { ...event, target: publicRefOf(input) });
  });
}
