/** One spelling for CSS values that mean the same: `#F00`, `red` and `rgb(255 0 0)`, or `0` and `0px`. */

const TOKENS = /"[^"]*"|'[^']*'|url\([^)]*\)|rgba?\([^()]*\)|[#\w.%-]+|\s*[,/]\s*|\s+/gi;

function rgb([red, green, blue, alpha = 1]: readonly number[]): string {
  const channels = `${red}, ${green}, ${blue}`;
  return alpha === 1 ? `rgb(${channels})` : `rgba(${channels}, ${Number(alpha.toFixed(2))})`;
}

function fromHex(token: string): string {
  const digits = token.length > 5 ? token.slice(1) : token.slice(1).replace(/./g, '$&$&');
  const bytes = (digits.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
  return rgb(bytes.map((byte, place) => (place === 3 ? byte / 255 : byte)));
}

function fromFunction(token: string): string {
  const channels = (token.match(/[\d.]+%?/g) ?? []).map((part, place) => {
    const number = Number.parseFloat(part);
    if (!part.endsWith('%')) return number;
    return place === 3 ? number / 100 : Math.round((number * 255) / 100);
  });
  return rgb(channels);
}

function fromNumber(token: string): string {
  const shortest = token.toLowerCase().replace(/^-?[\d.]+/, (digits) => String(Number(digits)));
  return shortest === '0px' ? '0' : shortest;
}

function fromKeyword(token: string): string {
  const colours = require('color-name') as Record<string, number[]>;
  const keyword = token.toLowerCase();
  if (keyword === 'transparent') return rgb([0, 0, 0, 0]);
  return Object.hasOwn(colours, keyword) ? rgb(colours[keyword] ?? []) : keyword;
}

const NOTATIONS: [RegExp, (token: string) => string][] = [
  [/^["']/, (token) => `"${token.slice(1, -1)}"`],
  [/^url\(/i, (token) => `url("${token.slice(4, -1).replace(/^["']|["']$/g, '')}")`],
  [/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i, fromHex],
  [/^rgba?\(/i, fromFunction],
  [/^-?[\d.]+[a-z%]*$/i, fromNumber],
  [/^[a-z]/i, fromKeyword],
  [/^\s*,/, () => ', '],
  [/^\s*\//, () => ' / '],
  [/^\s/, () => ' '],
];

export function normalizeCss(value: string): string {
  return value.replace(
    TOKENS,
    (token) => NOTATIONS.find(([pattern]) => pattern.test(token))?.[1](token) ?? token,
  );
}

/** Spells colours as `rgb()`. A browser does that to a name only when it computes the style. */
export function spellColours(value: string, names: 'too' | 'kept'): string {
  return value.replace(TOKENS, (token) => {
    const isNamed = names === 'too' && /^[a-z]+$/i.test(token);
    const spelt = isNamed || /^(#|rgba?\()/i.test(token) ? normalizeCss(token) : token;
    return /^rgba?\(\d+, \d+, \d/.test(spelt) ? spelt : token;
  });
}

export function isColour(part: string): boolean {
  return /^(rgb|hsl|hwb|(ok)?l(ab|ch)\(|color|light-dark|currentcolor)/.test(normalizeCss(part));
}
