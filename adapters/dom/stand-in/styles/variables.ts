/** `var()`. */
import { itemsOf } from '../../html/css-text';

const TOKENS = /"[^"]*"|'[^']*'|(?<![\w-])var\(|[()]/gi;

/**
 * Puts each variable's value, or its fallback, in its place. One with neither stays as it is written:
 * the file that defines it is often one that tests do not load.
 */
export function substitute(value: string, read: (name: string) => string): string {
  if (!/var\(/i.test(value)) return value;
  let result = '';
  let copied = 0;
  let depth = 0;
  for (const { 0: token, index } of value.matchAll(TOKENS)) {
    if (depth === 0 && token.toLowerCase() !== 'var(') continue;
    if (token.endsWith('(') && (depth += 1) === 1) {
      result += value.slice(copied, index);
      copied = index;
    } else if (token === ')' && (depth -= 1) === 0) {
      const [name = '', ...fallback] = itemsOf(value.slice(copied + 'var('.length, index));
      const given = read(name);
      const isDefined = given !== '' && !/var\(/i.test(given);
      if (isDefined || fallback.length === 0) result += given || value.slice(copied, index + 1);
      else result += substitute(fallback.join(', '), read);
      copied = index + 1;
    }
  }
  return (result + value.slice(copied)).trim();
}
