/** Reads the text of `type`, `keyboard` and `pointer`, in user-event's notation. */
import { graphemes } from '#core';
import { describeValue, misuse } from 'furrow';

import type { Descriptor, Key } from './devices';
import type { KeyboardKey } from './options';

export interface Stroke<Pressed> {
  readonly key: Pressed;
  /** How many times the key goes down: more than once while it is held, and never to let it go. */
  readonly presses: number;
  readonly releases: boolean;
}

/** A doubled bracket, a descriptor (in which `\` escapes), a bracket that stays open, or plain text. */
const TOKEN = /\{\{|\[\[|\{(?:\/?\\.)?[^}]*\}|\[[^\]]*\]|[{[]|[^{[]+/g;

/** `/Shift` lets a key go, `Shift>` holds it, and `a>3/` repeats it and then lets it go. */
const DESCRIPTOR =
  /^(?<up>\/(?=.))?(?:\\(?<escaped>.)|(?<name>.+?))(?:(?<down>>)(?<count>\d+)?)?(?<thenUp>\/)?$/s;

function readToken(token: string): Stroke<Descriptor>[] | undefined {
  if (token === '{{' || token === '[[' || !/^[{[]/.test(token)) {
    const characters = graphemes(/^[{[]/.test(token) ? token.charAt(0) : token);
    return characters.map((name) => ({
      key: { by: 'character', name },
      presses: 1,
      releases: true,
    }));
  }
  const parts = DESCRIPTOR.exec(token.slice(1, -1))?.groups;
  if (!parts) return undefined;
  const { up, escaped = '', name = escaped, down, count = 1, thenUp } = parts;
  const key = { by: token.startsWith('{') ? 'key' : 'code', name } as const;
  return [{ key, presses: up ? 0 : Math.max(Number(count), 1), releases: !down || !!thenUp }];
}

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

/** `find` gives the key for a descriptor, if there is one. */
export function readScript<Pressed>(
  text: string,
  find: (descriptor: Descriptor, token: string) => Pressed | undefined,
): Stroke<Pressed>[] {
  const strokes: Stroke<Pressed>[] = [];
  for (const [token] of text.matchAll(TOKEN)) {
    const read = readToken(token);
    if (!read) throw misread(token, text);
    for (const { key: descriptor, presses, releases } of read) {
      const key = find(descriptor, token);
      if (key === undefined) throw misread(token, text);
      strokes.push({ key, presses, releases });
    }
  }
  return strokes;
}

export function checkText(given: unknown, caller: string): string {
  if (typeof given === 'string' || typeof given === 'number') return String(given);
  throw misuse(`\`${caller}\` expects the text to type, but got ${describeValue(given)}.`);
}

/** The first key of a `keyboardMap` that fits. Only a character's case matters. */
export function findInMap({ by, name }: Descriptor, map: readonly KeyboardKey[]): Key | undefined {
  const wanted = name.toLowerCase();
  const found = map.find((each) =>
    by === 'character' ? each.key === name : each[by]?.toLowerCase() === wanted,
  );
  const { key = 'Unknown', code = 'Unknown', location } = found ?? {};
  return found && { key, code, location };
}
