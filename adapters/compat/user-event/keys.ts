/** user-event's keyboard. It has no punctuation but brackets, and sends any name as a key. */
import type { Descriptor, Key } from '../../dom/user/devices';
import { findInMap } from '../../dom/user/key-script';
import type { KeyboardKey } from '../../dom/user/options';

const NAMED = `ContextMenu Tab CapsLock Backspace Enter Escape ArrowUp ArrowDown ArrowLeft ArrowRight
  Home End Delete PageUp PageDown Fn Symbol`;

function keysFor(
  characters: string,
  codeOf: (key: string, index: number) => string,
): KeyboardKey[] {
  return Array.from(characters, (key, index) => ({ key, code: codeOf(key, index) }));
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** The first key that fits wins, so `{A}` and `[KeyA]` both type a small letter. */
const LAYOUT: readonly KeyboardKey[] = [
  ...keysFor(LETTERS + LETTERS.toUpperCase(), (key) => `Key${key.toUpperCase()}`),
  ...keysFor('0123456789)!@#$%^&*(', (_, index) => `Digit${index % 10}`),
  ...keysFor('[{]}', (_, index) => (index < 2 ? 'BracketLeft' : 'BracketRight')),
  { key: ' ', code: 'Space' },
  ...['Alt', 'Shift', 'Control', 'Meta', 'OS'].flatMap((key) =>
    ['Left', 'Right'].map((side) => ({ key, code: key + side })),
  ),
  ...NAMED.split(/\s+/).map((key) => ({ key, code: key })),
  { key: 'AltGraph', code: 'AltRight' },
];

export function findKey(descriptor: Descriptor, map = LAYOUT): Key | undefined {
  const { by, name } = descriptor;
  if (!(by === 'code' ? /^\w+$/ : /^(\w+|.)$/s).test(name)) return undefined;
  const unknown = by === 'code' ? { key: 'Unknown', code: name } : { key: name, code: 'Unknown' };
  return findInMap(descriptor, map) ?? unknown;
}

/** As much of a descriptor as is well formed. */
const BEGINNING =
  /^(?:\{\/?(?<key>\\.|\w+|[^}>/])?|\[\/?(?<code>\w+)?)(?<repeat>>\d+)?(?<end>[>/])?/s;

export function misread(token: string, text: string, index: number): Error {
  const rest = text.slice(index);
  const { 0: read = '', groups: { key, code, repeat, end } = {} } = BEGINNING.exec(rest) ?? {};
  const hasName = Boolean(key ?? code);
  const bracket = token.charAt(0);
  const closing = bracket === '{' ? '"}"' : '"]"';
  const modifiers = `${repeat ? '' : 'repeat modifier or '}${end ? '' : 'release modifier or '}`;
  const found = rest.charAt(hasName ? read.length : rest.charAt(1) === '/' ? 2 : 1);
  return new Error(
    `Expected ${hasName ? modifiers + closing : 'key descriptor'} but found "${found}" in "${rest}"\n` +
      `To type \`${bracket}\` itself, write it twice: \`${bracket}${bracket}\`.`,
  );
}
