/** The actions on a `TextInput`. */
import { describeValue, graphemes, isOnScreen, misuse, type HostNode } from 'furrow';

import { inputText, isLocked, stateOf } from '../controls';
import * as payloads from '../events/payloads';
import { takesTouches } from '../events/pointer-events';
import { isTextInput } from '../host-types';
import { parseKeys } from './keys';
import { checkKind, emit, type Session } from './session';

export interface TypeOptions {
  /** Leave out the `onPressIn` and `onPressOut` of the tap that focuses the input. */
  skipPress?: boolean | undefined;
  /** Send `onSubmitEditing` after the last key. */
  submitEditing?: boolean | undefined;
  /** Leave the input focused: no `onEndEditing`, and no `onBlur`. */
  skipBlur?: boolean | undefined;
}

export async function type(
  session: Session,
  input: HostNode,
  text: string | number,
  { skipPress, submitEditing, skipBlur }: TypeOptions = {},
): Promise<void> {
  const keys = parseKeys(checkedText('type', text));
  if (!canEdit('type', session, input)) return;

  if (!skipPress) emit(input, 'onPressIn', payloads.touchEvent());
  emit(input, 'onFocus', payloads.focusEvent());
  if (!skipPress) {
    await session.pause();
    emit(input, 'onPressOut', payloads.touchEvent());
  }

  let isFocused = true;
  for (const key of keys) {
    await session.pause();
    if (!isOnScreen(input) || (session.likeDevice && isLocked(input))) break;
    if (!isFocused) emit(input, 'onFocus', payloads.focusEvent());
    isFocused = strike(session, input, key);
  }

  await session.pause();
  if (!isFocused) return;
  if (submitEditing) emit(input, 'onSubmitEditing', payloads.editingEvent(inputText(input)));
  if (!skipBlur) blur(input, inputText(input));
}

export async function clear(session: Session, input: HostNode): Promise<void> {
  if (!canEdit('clear', session, input)) return;

  selectAll(input);
  await session.pause();
  emit(input, 'onKeyPress', payloads.keyEvent('Backspace'));
  await replaceAndLeave(session, input, '');
}

export async function paste(
  session: Session,
  input: HostNode,
  text: string | number,
): Promise<void> {
  const pasted = checkedText('paste', text);
  if (!canEdit('paste', session, input)) return;

  selectAll(input);
  await replaceAndLeave(session, input, session.likeDevice ? cutToFit(input, pasted) : pasted);
}

function checkedText(action: string, text: unknown): string {
  if (typeof text === 'string' || typeof text === 'number') return String(text);
  throw misuse(`\`${action}\` expects the text second, but got ${describeValue(text)}.`);
}

function canEdit(action: string, { likeDevice }: Session, input: HostNode): boolean {
  checkKind(action, input, 'TextInput', isTextInput);
  return takesTouches(input) && !isLocked(input, likeDevice);
}

/** Presses one key. Returns whether the input still has the focus. */
function strike({ likeDevice }: Session, input: HostNode, key: string): boolean {
  const before = inputText(input);
  emit(input, 'onKeyPress', payloads.keyEvent(key));

  const behavior = key === 'Enter' && likeDevice ? submitBehavior(input) : 'newline';
  if (behavior !== 'newline') {
    emit(input, 'onSubmitEditing', payloads.editingEvent(before));
    if (behavior === 'blurAndSubmit') blur(input, inputText(input));
  } else if (key === 'Backspace') {
    change(input, graphemes(before).slice(0, -1).join(''));
  } else {
    const after = before + (key === 'Enter' ? '\n' : key);
    if (fits(input, after.length)) change(input, after);
  }
  return behavior !== 'blurAndSubmit';
}

/** What Enter does. The real `TextInput` works this out in the same way; its mock does not. */
function submitBehavior({ props }: HostNode): unknown {
  const { submitBehavior: given, multiline, blurOnSubmit = !multiline } = props;
  if (given) return given === 'newline' && !multiline ? 'blurAndSubmit' : given;
  if (blurOnSubmit) return 'blurAndSubmit';
  return multiline ? 'newline' : 'submit';
}

function fits({ props: { maxLength } }: HostNode, length: number): boolean {
  return typeof maxLength !== 'number' || length <= maxLength;
}

function cutToFit(input: HostNode, text: string): string {
  if (fits(input, text.length)) return text;
  let length = 0;
  return graphemes(text)
    .filter((each) => fits(input, (length += each.length)))
    .join('');
}

function selectAll(input: HostNode): void {
  emit(input, 'onFocus', payloads.focusEvent());
  emit(input, 'onSelectionChange', payloads.selectionEvent(0, inputText(input).length));
}

function change(input: HostNode, text: string): void {
  stateOf(input).text = text;
  emit(input, 'onChange', payloads.changeEvent(text));
  emit(input, 'onChangeText', text);
  emit(input, 'onSelectionChange', payloads.selectionEvent(text.length, text.length));
  if (input.props['multiline']) emit(input, 'onContentSizeChange', payloads.contentSizeEvent(text));
}

async function replaceAndLeave(session: Session, input: HostNode, text: string): Promise<void> {
  change(input, text);
  await session.pause();
  blur(input, session.likeDevice ? inputText(input) : text);
}

function blur(input: HostNode, text: string): void {
  emit(input, 'onEndEditing', payloads.editingEvent(text));
  emit(input, 'onBlur', payloads.focusEvent());
}
