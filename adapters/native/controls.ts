/** What the native side of a control knows, and React does not. */
import { textOf, type HostNode } from 'furrow';

import { isSwitch, isText, isTextInput } from './host-types';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

interface ControlState {
  text?: string;
  offset?: Point;
  /** Where the test has laid the view out in its parent. */
  place?: Point;
  size?: Size | undefined;
  contentSize?: Size | undefined;
  /** The length of its content that a list was last told of, before a scroll that it asked for. */
  toldLength?: number | undefined;
  /** What a ref on a `TextInput` receives. */
  ref?: object;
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

/** Whether a control's own props make it refuse input. A `Pressable` decides that in JavaScript. */
export function isLocked(node: HostNode): boolean {
  const { editable, readOnly, disabled, enabled } = node.props;
  if (isTextInput(node)) return readOnly === undefined ? editable === false : Boolean(readOnly);
  if (isSwitch(node)) return Boolean(disabled) || enabled === false;
  return isText(node) && Boolean(disabled);
}

/** Whether `maxLength` allows a text of this length. */
export function fits({ props: { maxLength } }: HostNode, length: number): boolean {
  return typeof maxLength !== 'number' || length <= maxLength;
}
