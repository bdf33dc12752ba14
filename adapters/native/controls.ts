/** What the native side of a control knows, and React does not. */
import { textOf, type HostNode } from 'furrow';

import { isSwitch, isText, isTextInput } from './host-types';

export interface Point {
  x: number;
  y: number;
}

interface ControlState {
  text?: string;
  offset?: Point;
}

export function stateOf(node: HostNode): ControlState {
  return (node.state ??= {}) as ControlState;
}

/** The text in a `TextInput`. A controlled one shows its prop, whatever was typed. */
export function inputText(input: HostNode): string {
  const { value, defaultValue } = input.props as { value?: string; defaultValue?: string };
  return String(value ?? stateOf(input).text ?? defaultValue ?? textOf(input));
}

export function isSwitchOn({ props }: HostNode): boolean {
  return (props['value'] ?? props['on']) === true;
}

/**
 * Whether a control's own props make it refuse input. A `Pressable` decides that in JavaScript.
 * `readOnly`, and `disabled` on a `Switch`, count only with `likeDevice`.
 */
export function isLocked(node: HostNode, likeDevice = true): boolean {
  const { editable, readOnly, disabled, enabled } = node.props;
  if (isTextInput(node)) {
    return likeDevice && readOnly !== undefined ? Boolean(readOnly) : editable === false;
  }
  if (isSwitch(node)) return likeDevice && (Boolean(disabled) || enabled === false);
  return isText(node) && Boolean(disabled);
}
