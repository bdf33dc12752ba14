/** What `querySelector` and its kin refuse, although css-what reads it. */
import { words } from '../../html/words';
import { tokenize, type Token } from '../model/selector-tokens';

const PSEUDO_ELEMENTS =
  words(`after backdrop before cue file-selector-button first-letter first-line
  marker part placeholder selection slotted`);

const ESCAPE = /\\(?:[\da-f]{1,6}\s?|[^])/gi;
const STRING = /"[^"]*"|'[^']*'/g;
const FORMULA = /(:nth-[\w-]+\()[^)]*/gi;
/** A value needs quotes unless it is one word. */
const ATTRIBUTE =
  /\[\s*[-\w:|*\xa0-\uffff]+\s*(?:[~|^$*]?=\s*[-\w\xa0-\uffff]+\s*(?:[is]\s*)?)?\]/gi;
const STRAY_SIGN = /[^-\w\s#.:,>+~*()\xa0-\uffff]/;
/** jsdom looks for a digit only at the start of a selector. */
const BAD_NAME = /(?:^|\()\s*(?:[#.]|-)?\d|[#.][#.]/;

function isUnknownPart(token: Token): boolean {
  if (token.type !== 'pseudo-element') return false;
  return !PSEUDO_ELEMENTS.has(token.name) && !token.name.startsWith('-webkit-');
}

/** Throws for a selector that neither a browser nor jsdom takes. */
export function standardTokens(selector: string): Token[][] {
  const outline = selector
    .replace(ESCAPE, 'x')
    .replace(STRING, 'x')
    .replace(FORMULA, '$1x')
    .replace(ATTRIBUTE, '.x');
  if (STRAY_SIGN.test(outline) || BAD_NAME.test(outline)) {
    throw new Error('Put a value in quotes, and pass an id or a class through `CSS.escape`.');
  }
  const list = tokenize(selector, 'standard');
  if (list.flat().some(isUnknownPart)) throw new Error('It has an unknown pseudo-element.');
  return list;
}
