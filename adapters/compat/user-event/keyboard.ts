/** What keys do in user-event. */
import type { HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../../dom/html/attributes';
import { nextTabStop } from '../../dom/html/focusable';
import { formOf } from '../../dom/html/forms';
import {
  inputType,
  isCheckable,
  isField,
  isFreeText,
  isPressable,
} from '../../dom/html/input-type';
import { descendants } from '../../dom/html/tree';
import { moveCaret, selectAll, stepCaret } from '../../dom/user/caret';
import { edit } from '../../dom/user/edit';
import { bodyOf, keyboardTarget } from '../../dom/user/focused';
import { isHeld } from '../../dom/user/modifiers';
import type { KeyAction, KeyboardRules, Motion } from '../../dom/user/rules';
import type { Session } from '../../dom/user/session';
import { signal } from '../../dom/user/signal';
import { focus, isInDisabled, isTabStop, namesakesOf } from './focus';
import { findKey, misread } from './keys';

function tab(session: Session): void {
  const next = nextTabStop(keyboardTarget(session), isHeld(session, 'Shift'), isTabStop);
  focus(session, next ?? bodyOf(session));
  if (next && isField(next)) selectAll(session, next);
}

function stepRadio(session: Session, radio: HostNode, way: number): void {
  const group = namesakesOf(radio).filter((other) => other === radio || !isInDisabled(other));
  const next = group.at((group.indexOf(radio) + way) % group.length);
  if (!next || next === radio) return;
  focus(session, next);
  signal(session, next, 'click');
}

function arrow(way: -1 | 1, isVertical: boolean): KeyAction {
  return (session, target) => {
    if (inputType(target) === 'radio') stepRadio(session, target, way);
    else if (!isVertical) stepCaret(session, target, way);
  };
}

const toStart: Motion = () => 0;
const toEnd: Motion = (text) => text.length;

const KEYS = new Map(
  Object.entries<KeyAction>({
    ArrowDown: arrow(1, true),
    ArrowLeft: arrow(-1, false),
    ArrowRight: arrow(1, false),
    ArrowUp: arrow(-1, true),
    Backspace: (session, target) => edit(session, target, 'deleteContentBackward'),
    Delete: (session, target) => edit(session, target, 'deleteContentForward'),
    End: (_, target) => moveCaret(target, toEnd),
    Home: (_, target) => moveCaret(target, toStart),
    PageDown: (_, target) => target.type === 'input' && moveCaret(target, toEnd),
    PageUp: (_, target) => target.type === 'input' && moveCaret(target, toStart),
    Tab: tab,
  }),
);

function isSubmitButton(node: HostNode): boolean {
  const type = getAttribute(node, 'type')?.toLowerCase() ?? (node.type === 'button' && 'submit');
  return type === 'submit' && (node.type === 'button' || node.type === 'input');
}

/** Only what is inside the form counts. With no button, nothing is validated. */
function submitImplicitly(session: Session, input: HostNode): void {
  const form = formOf(input);
  if (!form) return;
  const [button] = descendants(form, isSubmitButton);
  if (button) return void signal(session, button, 'click');

  const blocks = (node: HostNode): boolean =>
    isField(node) && !/^(month|week)$/.test(inputType(node) ?? 'week');
  const submits = isFreeText(input) || inputType(input) === 'number';
  if (submits && descendants(form, blocks).length === 1) signal(session, form, 'submit');
}

export const keyboard: KeyboardRules = {
  find: findKey,
  misread,
  // The legacy `keyCode` and `which` stay 0.
  fields: ({ key, code }, repeat, charCode) =>
    charCode ? { key, code, charCode } : { key, code, repeat },
  charCodeOf(session, key) {
    if (isHeld(session, 'Alt') || isHeld(session, 'Control')) return 0;
    return key === 'Enter' ? 13 : key.length === 1 ? key.charCodeAt(0) : 0;
  },
  // A lock goes on after its `keydown`, and off after its next `keyup`.
  showsLock: (type, isOn) => type === 'keyup' || !isOn,
  actionOf: (session, { key, code }) =>
    KEYS.get(key) ?? (code === 'KeyA' && isHeld(session, 'Control') ? selectAll : undefined),
  enter(session, target) {
    const isLink = target.type === 'a' && hasAttribute(target, 'href');
    if (isLink || (isPressable(target) && !isCheckable(target))) signal(session, target, 'click');
    else if (target.type === 'input') submitImplicitly(session, target);
    else return false;
    return true;
  },
  space(session, target) {
    if (isPressable(target)) signal(session, target, 'click');
  },
};
