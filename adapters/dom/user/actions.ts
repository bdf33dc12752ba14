/** The user's actions. Each checks its arguments before it sends anything. */
import { performSteps, printTag } from 'furrow';

import { actionTarget, type ActionTarget } from '../events/action-target';
import { focus } from '../events/emit';
import { hasAttribute } from '../html/attributes';
import { isDisabled } from '../html/forms';
import { select } from '../html/value';
import { pageOf } from '../page';
import { selectAll } from './caret';
import { choose, type Choice } from './choose';
import { copy, paste, type ClipboardData } from './clipboard';
import { edit, hasText, isEditable } from './edit';
import { readKeys } from './key-script';
import { play, releaseAll } from './keyboard';
import { checkPointerEvents, clickOn, moveTo } from './pointer';
import { createSession, pause, type Session, type UserEventOptions } from './session';
import { upload } from './upload';

export interface TypeOptions extends UserEventOptions {
  /** Where the caret stands, or the selection begins, after the click. */
  initialSelectionStart?: number | undefined;
  initialSelectionEnd?: number | undefined;
}

/** Each action ends once React and the ready promises have run. It waits for no timer or fetch. */
export interface UserActions {
  click(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  dblClick(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  tripleClick(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  hover(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  unhover(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  /** Clicks the element, and then presses the keys, as `keyboard` does. */
  type(element: ActionTarget, text: number | string, options?: TypeOptions): Promise<void>;
  /** Presses keys where the focus is: `'a'`, `'{Enter}'`, `'{Shift>}{Tab}{/Shift}'`, `'[KeyA]'`. */
  keyboard(text: number | string, options?: UserEventOptions): Promise<void>;
  tab(options?: UserEventOptions & { shift?: boolean | undefined }): Promise<void>;
  /** Focuses a field, selects all of its text and deletes it. */
  clear(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  /** Pastes where the focus is. With no argument, what this user last copied. */
  paste(data?: ClipboardData | number | string, options?: UserEventOptions): Promise<void>;
  copy(options?: UserEventOptions): Promise<ClipboardData>;
  cut(options?: UserEventOptions): Promise<ClipboardData>;
  /** Selects options by their value, by their text, or as elements. */
  selectOptions(
    element: ActionTarget,
    choices: Choice | readonly Choice[],
    options?: UserEventOptions,
  ): Promise<void>;
  deselectOptions(
    element: ActionTarget,
    choices: Choice | readonly Choice[],
    options?: UserEventOptions,
  ): Promise<void>;
  /** Clicks a file input, or whatever opens one, and picks these files. */
  upload(
    element: ActionTarget,
    files: File | readonly File[],
    options?: UserEventOptions,
  ): Promise<void>;
}

async function type(
  session: Session,
  element: unknown,
  text: unknown,
  options: TypeOptions = {},
): Promise<void> {
  const target = actionTarget(element, 'type');
  const strokes = readKeys(text, 'type');
  if (isDisabled(target)) return;

  if (!session.options.skipClick) {
    await clickOn(session, target);
    await pause(session);
  }
  const { initialSelectionStart: start, initialSelectionEnd: end } = options;
  if (start !== undefined && hasText(target)) select(target, start, end);
  await play(session, strokes);
  if (!session.options.skipAutoClose) releaseAll(session);
}

function clear(element: unknown): void {
  const target = actionTarget(element, 'clear');
  const refuse = (reason: string): Error =>
    new Error(
      `Cannot clear ${printTag(target)}: ${reason}. \`clear\` is only supported on editable elements.`,
    );
  if (!hasText(target)) throw refuse('it holds no text that a user could edit');
  if (!isEditable(target))
    throw refuse(`it is ${hasAttribute(target, 'readonly') ? 'read-only' : 'disabled'}`);

  focus(target);
  if (pageOf(target).focusedNode() !== target) throw refuse('it does not take the focus');
  selectAll(target);
  edit(target, 'deleteContentBackward');
}

function hover(session: Session, element: unknown, caller: 'hover' | 'unhover'): void {
  const target = actionTarget(element, caller);
  checkPointerEvents(session, target);
  if (caller === 'unhover') session.devices.pointer ??= target;
  moveTo(session, caller === 'hover' ? target : pageOf(target).body);
}

/** The actions of one user. With none, each call is by a new user, who holds no key. */
export function actionsOf(user?: Session): UserActions {
  async function perform<Result>(
    options: UserEventOptions | undefined,
    action: (session: Session) => Promise<Result> | Result,
  ): Promise<Result> {
    const session = createSession(options, user);
    return performSteps(async () => {
      const result = await action(session);
      await pause(session);
      return result;
    });
  }
  const clicking =
    (caller: string, clicks: number): UserActions['click'] =>
    (element, options) =>
      perform(options, (session) => clickOn(session, actionTarget(element, caller), clicks));
  const choosing =
    (caller: string): UserActions['selectOptions'] =>
    (element, choices, options) =>
      perform(options, (session) =>
        choose(session, actionTarget(element, caller), choices, caller === 'selectOptions'),
      );
  const keyboard: UserActions['keyboard'] = (text, options) =>
    perform(options, (session) => play(session, readKeys(text, 'keyboard')));

  return {
    click: clicking('click', 1),
    dblClick: clicking('dblClick', 2),
    tripleClick: clicking('tripleClick', 3),
    hover: (element, options) => perform(options, (session) => hover(session, element, 'hover')),
    unhover: (element, options) =>
      perform(options, (session) => hover(session, element, 'unhover')),
    type: (element, text, options) =>
      perform(options, (session) => type(session, element, text, options)),
    keyboard,
    tab: (options) => keyboard(options?.shift ? '{Shift>}{Tab}{/Shift}' : '{Tab}', options),
    clear: (element, options) => perform(options, () => clear(element)),
    paste: (data, options) => perform(options, (session) => paste(session, data)),
    copy: (options) => perform(options, (session) => copy(session, 'copy')),
    cut: (options) => perform(options, (session) => copy(session, 'cut')),
    selectOptions: choosing('selectOptions'),
    deselectOptions: choosing('deselectOptions'),
    upload: (element, files, options) =>
      perform(options, (session) => upload(session, actionTarget(element, 'upload'), files)),
  };
}
