/** What must be written as a code point: a control character, or a digit that would start a name. */
// oxlint-disable-next-line no-control-regex
const AS_CODE = /[\x01-\x1f\x7f]|(?<=^-?)\d/;
const SPECIAL = new RegExp(`(${AS_CODE.source})|^-$|[^\\w\\x80-\\uffff-]`, 'g');

/** CSSOM, "Serialize an identifier". */
export function cssEscape(name: string): string {
  return String(name)
    .replaceAll('\0', '\uFFFD')
    .replace(SPECIAL, (character, asCode?: string) =>
      asCode ? `\\${character.charCodeAt(0).toString(16)} ` : `\\${character}`,
    );
}
