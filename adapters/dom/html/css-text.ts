/** Cuts CSS text where it stands outside quotes and brackets. */

const PIECES = /\\[^]|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|[^]/g;

function split(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: piece, index } of text.matchAll(PIECES)) {
    if (piece === '(' || piece === '[') depth += 1;
    else if (piece === ')' || piece === ']') depth -= 1;
    else if (depth === 0 && separator.test(piece)) {
      parts.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  return [...parts, text.slice(start).trim()];
}

/** `a, b(c, d)` has two items. */
export function itemsOf(text: string): string[] {
  return text.includes(',') ? split(text, /^,$/) : [text.trim()];
}

/** `1px calc(2px + 3px)` has two parts. */
export function partsOf(text: string): string[] {
  return split(text, /^\s$/).filter(Boolean);
}

/** What stands before and after a slash, as in `12px/1.5`. */
export function sidesOfSlash(text: string): string[] {
  return split(text, /^\/$/);
}
