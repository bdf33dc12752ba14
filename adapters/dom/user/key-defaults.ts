/** What a browser does for a key, unless a handler prevents it. */
import type { HostNode } from 'furrow';

import { click, emitChange, focus } from '../events/emit';
import { hasAttribute } from '../html/attributes';
import { radioGroup } from '../html/checked';
import { isSummary } from '../html/display';
import { isFocusable, nextTabStop } from '../html/focusable';
import { controlsOf, formOf, isDisabled } from '../html/forms';
import { buttonType, inputType, isCheckable, isField } from '../html/input-type';
import { limitsOf, stepsTo, toNumber, valueAtStep } from '../html/numbers';
import { optionsOf, selectedOptions } from '../html/options';
import { isConnected } from '../html/tree';
import { valueOf } from '../html/value';
import { pageOf } from '../page';
import { moveCaret, selectAll } from './caret';
import { copy, paste } from './clipboard';
import { edit } from './edit';
import { isHeld, modifiers, type Session } from './session';

type Action = (target: HostNode, session: Session) => unknown;

function tab(target: HostNode, session: Session): void {
  const page = pageOf(target);
  const { clicked } = session.devices;
  // With no focus, a browser goes on from the last click.
  const from = page.focusedNode() ?? (clicked && isConnected(clicked) ? clicked : page.body);
  const next = nextTabStop(from, isHeld(session, 'Shift'));
  session.devices.clicked = null;
  page.moveFocus(next);
  if (next?.type === 'input') selectAll(next);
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
  const given = limitsOf(input);
  const limits = { ...given, step: given.step || 1 };
  const before = valueOf(input);
  const steps = stepsTo(toNumber(input, before) || 0, limits);
  const next = valueAtStep(
    (direction > 0 ? Math.floor(steps) : Math.ceil(steps)) + direction,
    limits,
  );
  if (hasAttribute(input, 'readonly') || String(next) === before) return;
  pageOf(input).setValue(input, String(next));
  emitChange(input);
}

/** `onward` is the way through a list, and `upward` the way through numbers. */
function arrow(onward: number, upward: number, isVertical: boolean): Action {
  return (target) => {
    const type = inputType(target);
    if (type === 'radio') stepRadio(target, onward);
    else if (type === 'range' || (type === 'number' && isVertical)) stepNumber(target, upward);
    else if (target.type === 'select' && isVertical) stepOption(target, onward);
  };
}

const KEYS: Record<string, Action | undefined> = {
  ArrowDown: arrow(1, -1, true),
  ArrowLeft: arrow(-1, -1, false),
  ArrowRight: arrow(1, 1, false),
  ArrowUp: arrow(-1, 1, true),
  Backspace: (target) => edit(target, 'deleteContentBackward'),
  Delete: (target) => edit(target, 'deleteContentForward'),
  Escape: (target) => pageOf(target).cancelModal(),
  Tab: tab,
};

/** With Control or Meta, by `code`. */
const SHORTCUTS: Record<string, Action | undefined> = {
  KeyA: selectAll,
  KeyC: (_, session) => copy(session, 'copy'),
  KeyV: (_, session) => paste(session),
  KeyX: (_, session) => copy(session, 'cut'),
};

export function afterKeyDown(target: HostNode, session: Session, key: string, code: string): void {
  const isShortcut = isHeld(session, 'Control') || isHeld(session, 'Meta');
  ((isShortcut && SHORTCUTS[code]) || KEYS[key])?.(target, session);
  moveCaret(target, key, isHeld(session, 'Shift'));
}

function isButton(node: HostNode): boolean {
  return !!buttonType(node) || isSummary(node) || /^(color|file)$/.test(inputType(node) ?? '');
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

export function afterKeyPress(target: HostNode, session: Session, key: string): void {
  if (key !== 'Enter') return edit(target, 'insertText', key);

  const isLink = target.type === 'a' && hasAttribute(target, 'href');
  const isBreak = target.type === 'textarea' || isHeld(session, 'Shift');
  if (isLink || isButton(target)) click(target, modifiers(session));
  else if (target.type === 'input') submitImplicitly(target, session);
  else edit(target, isBreak ? 'insertLineBreak' : 'insertParagraph', '\n');
}

export function afterKeyUp(target: HostNode, session: Session, key: string): void {
  if (key === ' ' && (isButton(target) || isCheckable(target))) click(target, modifiers(session));
}
