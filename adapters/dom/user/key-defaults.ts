/** What a browser does for a key, unless a handler prevents it. */
import type { HostNode } from 'furrow';

import { click, emitChange, focus } from '../events/emit';
import { hasAttribute } from '../html/attributes';
import { radioGroup } from '../html/checked';
import { isSummary } from '../html/display';
import { isFocusable, nextTabStop } from '../html/focusable';
import { controlsOf, formOf, isDisabled } from '../html/forms';
import { buttonType, inputType, isCheckable, isField, isPressable } from '../html/input-type';
import { stepped } from '../html/numbers';
import { optionsOf, selectedOptions } from '../html/options';
import { isConnected } from '../html/tree';
import { valueOf } from '../html/value';
import { pageOf } from '../page';
import { type Motion, moveCaret, selectAll, stepCaret } from './caret';
import { copy, paste } from './clipboard';
import type { Key } from './devices';
import { edit } from './edit';
import { isHeld, modifiers } from './modifiers';
import type { Session } from './session';

type KeyAction = (session: Session, target: HostNode) => unknown;

function tab(session: Session, target: HostNode): void {
  const page = pageOf(target);
  const { clicked } = session.devices;
  // With no focus, a browser goes on from the last click.
  const from = page.focusedNode() ?? (clicked && isConnected(clicked) ? clicked : page.body);
  const next = nextTabStop(from, isHeld(session, 'Shift'));
  session.devices.clicked = null;
  page.moveFocus(next);
  if (next?.type === 'input' && isField(next)) selectAll(next);
}

function stepRadio(radio: HostNode, direction: number): void {
  const group = radioGroup(radio).filter(isFocusable);
  const next = group.at((group.indexOf(radio) + direction) % group.length);
  if (!next || next === radio) return;
  focus(next);
  click(next);
}

function stepOption(select: HostNode, direction: number): void {
  const [current] = selectedOptions(select);
  const options = optionsOf(select).filter((option) => option === current || !isDisabled(option));
  const next = options[current ? options.indexOf(current) + direction : 0];
  if (!next) return;
  const { setSelected } = pageOf(select);
  for (const option of selectedOptions(select)) setSelected(option, false);
  setSelected(next, true);
  emitChange(select);
}

function stepNumber(input: HostNode, direction: number): void {
  const before = valueOf(input);
  const next = stepped(input, before, direction);
  if (hasAttribute(input, 'readonly') || String(next) === before) return;
  pageOf(input).setValue(input, String(next));
  emitChange(input);
}

/** `onward` is the way through a list or a text, and `upward` the way through numbers. */
function arrow(onward: -1 | 1, upward: -1 | 1, isVertical: boolean): KeyAction {
  return (session, target) => {
    const type = inputType(target);
    if (type === 'radio') stepRadio(target, onward);
    else if (type === 'range' || (type === 'number' && isVertical)) stepNumber(target, upward);
    // Where Up and Down take a caret depends on the layout.
    else if (!isVertical) stepCaret(target, onward, isHeld(session, 'Shift'));
    else if (target.type === 'select') stepOption(target, onward);
  };
}

function jump(motion: Motion): KeyAction {
  return (session, target) => moveCaret(target, motion, isHeld(session, 'Shift'));
}

const KEYS = new Map(
  Object.entries<KeyAction>({
    ArrowDown: arrow(1, -1, true),
    ArrowLeft: arrow(-1, -1, false),
    ArrowRight: arrow(1, 1, false),
    ArrowUp: arrow(-1, 1, true),
    Backspace: (session, target) => edit(session, target, 'deleteContentBackward'),
    Delete: (session, target) => edit(session, target, 'deleteContentForward'),
    End: jump((text, offset) => `${text}\n`.indexOf('\n', offset)),
    Escape: (_, target) => pageOf(target).cancelModal(),
    Home: jump((text, offset) => text.slice(0, offset).lastIndexOf('\n') + 1),
    PageDown: jump((text) => text.length),
    PageUp: jump(() => 0),
    Tab: tab,
  }),
);

/** With Control or Meta, by the letter on the key. */
const SHORTCUTS = new Map(
  Object.entries<KeyAction>({
    a: (_, target) => selectAll(target),
    c: (session) => copy(session, 'copy'),
    v: (session) => paste(session),
    x: (session) => copy(session, 'cut'),
  }),
);

export function actionOf(session: Session, { key }: Key): KeyAction | undefined {
  const isShortcut = isHeld(session, 'Control') || isHeld(session, 'Meta');
  return (isShortcut && SHORTCUTS.get(key.toLowerCase())) || KEYS.get(key);
}

function isButton(node: HostNode): boolean {
  return (isPressable(node) && !isCheckable(node)) || isSummary(node);
}

/** HTML, "Implicit submission". */
function submitImplicitly(input: HostNode, session: Session): void {
  pageOf(input).commitEdit(input);
  const form = formOf(input);
  if (!form) return;
  const controls = controlsOf(form);
  const button = controls.find((control) => buttonType(control) === 'submit');
  const fields = controls.filter((control) => control.type === 'input' && isField(control));
  if (button) click(button, modifiers(session));
  else if (fields.length === 1 && fields[0] === input) pageOf(form).submit(form);
}

/** What Enter does after `keypress`. Gives `false` to have it break the line. */
export function enter(session: Session, target: HostNode): boolean {
  const isLink = target.type === 'a' && hasAttribute(target, 'href');
  if (isLink || isButton(target)) click(target, modifiers(session));
  else if (target.type === 'input') submitImplicitly(target, session);
  else return false;
  return true;
}

/** What Space does after `keyup`. */
export function space(session: Session, target: HostNode, pressedOn: HostNode): void {
  const isPressed = target === pressedOn && (isButton(target) || isCheckable(target));
  if (isPressed) click(target, modifiers(session));
}
