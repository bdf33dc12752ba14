import { isHeld } from '../modifiers';
import type { KeyboardRules } from '../rules';
import { actionOf, enter, space } from './key-defaults';
import { findKey } from './layout';

function misread(token: string, text: string): Error {
  const bracket = token.charAt(0);
  const complaint =
    token === bracket
      ? `The \`${bracket}\` in ${JSON.stringify(text)} is never closed.`
      : `Unknown key \`${token}\` in ${JSON.stringify(text)}. Name a key as \`event.key\` does, such ` +
        'as `{Enter}`, `{Backspace}` or `{ArrowLeft}`, or by its code, such as `[KeyA]`.';
  return new SyntaxError(
    `${complaint} To type \`${bracket}\` itself, write it twice: \`${bracket}${bracket}\`.`,
  );
}

export const keyboard: KeyboardRules = {
  find: findKey,
  misread,
  fields({ key, code, keyCode, location }, repeat, charCode) {
    const legacy = charCode ?? keyCode;
    return { key, code, keyCode: legacy, which: legacy, charCode, location, repeat };
  },
  charCodeOf(session, key) {
    if (['Alt', 'Control', 'Meta'].some((name) => isHeld(session, name))) return 0;
    if (key === 'Enter') return 13;
    const isNamed = /^[A-Z]\w+$/.test(key);
    return isNamed ? 0 : (key.codePointAt(0) ?? 0);
  },
  showsLock: (_, isOn) => isOn,
  actionOf,
  enter,
  space,
};
