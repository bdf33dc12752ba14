/** The actions on a `TextInput`. */
import { graphemes } from '#core';
import { describeValue, type HostNode, misuse } from 'furrow';

import { fits, inputText, stateOf } from '../controls';
import { emit } from '../events/emit';
import * as payloads from '../events/payloads';
import { takesTouches } from '../events/pointer-events';
import { isTextInput } from '../host-types';
import { parseKeys } from './keys';
import { checkKind, type Session } from './session';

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

  const { editing } = session.rules;
  if (!skipPress) emit(input, 'onPressIn', payloads.touchEvent());
  editing.focus(input);
  if (!skipPress) {
    await session.pause();
    emit(input, 'onPressOut', payloads.touchEvent());
  }

  let last = input;
  for (const key of keys) {
    await session.pause();
    const recipient = editing.nextRecipient(last);
    if (!recipient) break;
    strike(session, (last = recipient), key);
  }

  await session.pause();
  if (!editing.hasFocus(last)) return;
  if (submitEditing) emit(last, 'onSubmitEditing', payloads.editingEvent(inputText(last)));
  if (!skipBlur) editing.blur(last, inputText(last));
}

export async function clear(session: Session, input: HostNode): Promise<void> {
  if (!canEdit('clear', session, input) || !selectAll(session, input)) return;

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
  if (!canEdit('paste', session, input) || !selectAll(session, input)) return;

  await replaceAndLeave(session, input, session.rules.editing.pasted(input, pasted));
}

function checkedText(action: string, text: unknown): string {
  if (typeof text === 'string' || typeof text === 'number') return String(text);
  throw misuse(`\`${action}\` expects the text second, but got ${describeValue(text)}.`);
}

function canEdit(action: string, { rules }: Session, input: HostNode): boolean {
  checkKind(action, input, 'TextInput', isTextInput);
  return takesTouches(input) && !rules.isLocked(input);
}

function strike(session: Session, input: HostNode, key: string): void {
  const { editing } = session.rules;
  const before = inputText(input);
  emit(input, 'onKeyPress', payloads.keyEvent(key));

  const behavior = key === 'Enter' ? editing.enter(input) : 'newline';
  if (behavior !== 'newline') {
    emit(input, 'onSubmitEditing', payloads.editingEvent(before));
    if (behavior === 'blurAndSubmit') editing.blur(input, before);
  } else if (key === 'Backspace') {
    change(session, input, graphemes(before).slice(0, -1).join(''));
  } else {
    const after = before + (key === 'Enter' ? '\n' : key);
    if (fits(input, after.length)) change(session, input, after);
  }
}

/** Returns whether it could: an input may give the focus away as soon as it gets it. */
function selectAll({ rules: { editing } }: Session, input: HostNode): boolean {
  editing.focus(input);
  if (!editing.hasFocus(input)) return false;
  emit(input, 'onSelectionChange', payloads.selectionEvent(0, inputText(input).length));
  return true;
}

function change({ rules }: Session, input: HostNode, text: string): void {
  stateOf(input).text = text;
  rules.editing.report(input, text);
  emit(input, 'onSelectionChange', payloads.selectionEvent(text.length, text.length));
  if (input.props['multiline']) emit(input, 'onContentSizeChange', payloads.contentSizeEvent(text));
}

async function replaceAndLeave(session: Session, input: HostNode, text: string): Promise<void> {
  change(session, input, text);
  await session.pause();
  session.rules.editing.blur(input, text);
}
