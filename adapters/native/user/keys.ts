import { graphemes } from '#core';
import { misuse } from 'furrow';

const NAMED_KEYS = ['Enter', 'Backspace'];

/** A key's name in braces, an open brace that nothing closes, or a run of plain text. */
const TOKEN = /\{\{|\{([^}]*)(\}?)|[^{]+/g;

/** The keys that type a text, as `onKeyPress` names them. */
export function parseKeys(text: string): string[] {
  return [...text.matchAll(TOKEN)].flatMap(([token, name, closing]) => {
    if (token === '{{') return '{';
    if (name === undefined) {
      return graphemes(token).map((key) => (key === '\n' || key === '\r\n' ? 'Enter' : key));
    }
    if (closing && (NAMED_KEYS.includes(name) || name.length === 1)) return name;

    const problem = closing
      ? `Unknown key "${name}" in "${text}"`
      : `Invalid key sequence "${token}"`;
    throw misuse(
      `${problem}. The named keys are {Enter} and {Backspace}. Write {{ to type a brace.`,
    );
  });
}
