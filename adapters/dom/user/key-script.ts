/** Reads the text of `type` and `keyboard`, in user-event's notation. */
import { describeValue, graphemes, misuse } from 'furrow';

import { keyByCode, keyByName, keyForCharacter, type Key } from './keys';

export interface Stroke {
  readonly key: Key;
  /** How many times the key goes down: more than once while it is held, and never to let it go. */
  readonly presses: number;
  readonly releases: boolean;
}

const TOKEN = /\{\{|\[\[|\{[^}]*\}|\[[^\]]*\]|[{[]|[^{[]+/g;

/** `/Shift` lets a key go, `Shift>` holds it, and `a>3/` repeats it and then lets it go. */
const DESCRIPTOR =
  /^(?<up>\/(?=.))?(?<name>.+?)(?:(?<down>>)(?<count>\d+)?)?(?<thenUp>(?<=[>\d])\/)?$/s;

function tap(character: string): Stroke {
  return { key: keyForCharacter(character), presses: 1, releases: true };
}

function literally(bracket: string): string {
  return `To type \`${bracket}\` itself, write it twice: \`${bracket}${bracket}\`.`;
}

function readDescriptor(token: string, text: string): Stroke {
  const bracket = token.charAt(0);
  if (token.length === 1) {
    throw new SyntaxError(
      `The \`${bracket}\` in ${JSON.stringify(text)} is never closed. ${literally(bracket)}`,
    );
  }

  const {
    up,
    name = '',
    down,
    count = 1,
    thenUp,
  } = DESCRIPTOR.exec(token.slice(1, -1))?.groups ?? {};
  const isCharacter = bracket === '{' && graphemes(name).length === 1;
  const key = isCharacter ? keyForCharacter(name) : (bracket === '{' ? keyByName : keyByCode)(name);
  if (key) return { key, presses: up ? 0 : Number(count), releases: !down || !!thenUp };

  throw new SyntaxError(
    `Unknown key \`${token}\` in ${JSON.stringify(text)}. Name a key as \`event.key\` does, such as ` +
      '`{Enter}`, `{Backspace}` or `{ArrowLeft}`, or by its code, such as `[KeyA]`. ' +
      literally(bracket),
  );
}

export function readKeys(given: unknown, caller: string): Stroke[] {
  if (typeof given !== 'string' && typeof given !== 'number') {
    throw misuse(`\`${caller}\` expects the text to type, but got ${describeValue(given)}.`);
  }
  const text = String(given);
  return (text.match(TOKEN) ?? []).flatMap((token) => {
    if (token === '{{' || token === '[[') return tap(token.charAt(0));
    return /^[{[]/.test(token) ? readDescriptor(token, text) : graphemes(token).map(tap);
  });
}
