/** A US keyboard. */
import { graphemes } from '#core';

import { KEY_CODES, OLD_KEY_NAMES } from '../events/key-codes';
import type { Descriptor, Key } from './devices';
import { findInMap } from './key-script';
import type { KeyboardKey } from './options';

/** Each key's characters, without and with Shift, and its `keyCode`. */
const PUNCTUATION: Record<string, [string, number]> = {
  Backquote: ['`~', 192],
  Backslash: ['\\|', 220],
  BracketLeft: ['[{', 219],
  BracketRight: [']}', 221],
  Comma: [',<', 188],
  Equal: ['=+', 187],
  Minus: ['-_', 189],
  Period: ['.>', 190],
  Quote: ['\'"', 222],
  Semicolon: [';:', 186],
  Slash: ['/?', 191],
};

function character(code: string, [key = '', shifted = '']: string, keyCode: number): Key {
  return { key, code, keyCode, shifted };
}

function named([key, keyCode]: [string, number]): Key[] {
  if (!/^(Alt|Control|Meta|Shift)$/.test(key))
    return [{ key, code: key === ' ' ? 'Space' : key, keyCode }];
  return ['Left', 'Right'].map((side, index) => ({
    key,
    code: key + side,
    keyCode,
    location: index + 1,
  }));
}

let layout: Key[] | undefined;

function keys(): Key[] {
  return (layout ??= [
    ...Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ', (letter) =>
      character(`Key${letter}`, letter.toLowerCase() + letter, letter.charCodeAt(0)),
    ),
    ...Array.from(')!@#$%^&*(', (sign, digit) =>
      character(`Digit${digit}`, digit + sign, 48 + digit),
    ),
    ...Object.entries(PUNCTUATION).map(([code, [pair, keyCode]]) => character(code, pair, keyCode)),
    ...Object.entries(KEY_CODES).flatMap(named),
    { key: 'Enter', code: 'NumpadEnter', keyCode: 13, location: 3 },
  ]);
}

const ALIASES = new Map(
  [...OLD_KEY_NAMES, ['Ctrl', 'Control'], ['Space', ' ']].map(([alias = '', name]) => [
    alias.toLowerCase(),
    name,
  ]),
);

/** The key that types one character. What the layout lacks, such as an emoji, has no code. */
function keyForCharacter(text: string): Key {
  const wanted = /^(\r\n?|\n)$/.test(text) ? 'Enter' : text;
  const found = keys().find(({ key, shifted }) => key === wanted || shifted === wanted);
  return { key: wanted, code: found?.code ?? 'Unknown', keyCode: found?.keyCode ?? 0 };
}

/** The key that `{name}` means, in any case. */
function keyByName(name: string): Key | undefined {
  const wanted = (ALIASES.get(name.toLowerCase()) ?? name).toLowerCase();
  return keys().find(({ key }) => key.toLowerCase() === wanted);
}

/** The key that `[code]` means, in any case. */
function keyByCode(name: string): Key | undefined {
  return keys().find(({ code }) => code.toLowerCase() === name.toLowerCase());
}

/** A `keyboardMap` need only hold the keys that differ from these. */
export function findKey(descriptor: Descriptor, map?: readonly KeyboardKey[]): Key | undefined {
  const { by, name } = descriptor;
  const isCharacter = by === 'character' || (by === 'key' && graphemes(name).length === 1);
  const mapped = map && findInMap(isCharacter ? { by: 'character', name } : descriptor, map);
  if (mapped)
    return { ...mapped, keyCode: (keyByName(mapped.key) ?? keyByCode(mapped.code))?.keyCode };
  if (isCharacter) return keyForCharacter(name);
  return by === 'key' ? keyByName(name) : keyByCode(name);
}
