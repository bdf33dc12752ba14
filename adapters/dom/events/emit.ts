/** Sends the events of a browser, on whichever page the target is. */
import type { HostNode, Props } from 'furrow';

import { isFocusable } from '../html/focusable';
import { isDisabled } from '../html/forms';
import { pageOf } from '../page';
import { createNativeEvent } from './native-event';

/** `dispatchEvent`: the event, then its default action. Returns whether nothing prevented that. */
export function send(target: HostNode, event: Event): boolean {
  return pageOf(target).send(target, event);
}

export function emit(target: HostNode, type: string, fields?: Props): boolean {
  return pageOf(target).isUnheard(target, type) || send(target, createNativeEvent(type, fields));
}

/** What a control sends when the user has given it a new value in one step. */
export function emitChange(control: HostNode): void {
  emit(control, 'input');
  emit(control, 'change');
}

const clicking = new Set<HostNode>();

/** `element.click()`. A handler that clicks the same element again is ignored, not a loop. */
export function click(node: HostNode, fields?: Props): void {
  if (isDisabled(node) || clicking.has(node)) return;
  clicking.add(node);
  try {
    emit(node, 'click', { composed: true, ...fields });
  } finally {
    clicking.delete(node);
  }
}

export function focus(node: HostNode): void {
  if (isFocusable(node)) pageOf(node).moveFocus(node);
}
