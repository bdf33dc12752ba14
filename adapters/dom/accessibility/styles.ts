/** Brings an element's style and an expected one into one notation, so that they can be compared. */
import { describeValue, type HostNode, type Props } from 'furrow';

import { words } from '../model/attribute-rules';
import { displayOf, visibilityOf } from '../model/display';
import { cssName, cssValue, parseCss, styleOf } from '../model/style';

const BOXES = words('margin padding');

/** Text in quotes, an address or a custom name keeps its case and its spaces. */
const TOKENS = /"[^"]*"|'[^']*'|url\([^)]*\)|--[\w-]+|rgba?\([^()]*\)|[#\w.%-]+|\s*[,/]\s*|\s+/gi;

function rgb([red, green, blue, alpha = 1]: number[]): string {
  const channels = `${red}, ${green}, ${blue}`;
  return alpha === 1 ? `rgb(${channels})` : `rgba(${channels}, ${Number(alpha.toFixed(2))})`;
}

function fromHex(digits: string): string {
  const pairs = digits.length > 4 ? digits : digits.replace(/./g, '$&$&');
  const bytes = (pairs.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
  return rgb(bytes.map((byte, place) => (place === 3 ? byte / 255 : byte)));
}

function fromFunction(list: string): string {
  const parts = list.match(/[\d.]+%?/g) ?? [];
  return rgb(
    parts.map((part, place) => {
      const number = Number.parseFloat(part);
      if (!part.endsWith('%')) return number;
      return place === 3 ? number / 100 : Math.round((number * 255) / 100);
    }),
  );
}

const NOTATIONS: [RegExp, (token: string) => string][] = [
  [/^(["']|url\(|--)/i, (token) => token.replace(/^(url\()["']?(.*?)["']?\)$/i, 'url("$2")')],
  [/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i, (token) => fromHex(token.slice(1))],
  [/^rgba?\(/i, fromFunction],
  [
    /^-?[\d.]+[a-z%]*$/i,
    (token) =>
      token
        .toLowerCase()
        .replace(/^-?[\d.]+/, (n) => `${+n}`)
        .replace(/^0px$/, '0'),
  ],
  [/^\s*,/, () => ', '],
  [/^\s*\//, () => ' / '],
  [/^\s/, () => ' '],
];

function normalize(value: string): string {
  return value.replace(TOKENS, (token) => {
    const rewrite = NOTATIONS.find(([pattern]) => pattern.test(token))?.[1];
    return rewrite ? rewrite(token) : token.toLowerCase();
  });
}

function longhands([name, written]: [string, string]): [string, string][] {
  if (name.startsWith('--')) return [[name, written]];
  const value = normalize(written);
  if (!BOXES.has(name) || value.includes('(')) return [[name, value]];

  const [top = '', right = top, bottom = top, left = right] = value.split(' ');
  return Object.entries({ top, right, bottom, left }).map(([side, size]) => [
    `${name}-${side}`,
    size,
  ]);
}

function declarationsIn(style: unknown): [string, string][] {
  if (typeof style === 'string') return [...parseCss(style)];
  if (typeof style !== 'object' || style === null || Array.isArray(style)) return [];
  return Object.entries(style).map(([key, value]) => [cssName(key), cssValue(cssName(key), value)]);
}

export function stylesOf(node: HostNode, style: unknown): { actual: Props; expected: Props } {
  const wanted = declarationsIn(style).flatMap(longhands);
  if (wanted.length === 0) {
    throw new TypeError(
      '`toHaveStyle` expects declarations, such as `{ color: "red" }` or `"color: red"`, ' +
        `but found none in ${describeValue(style)}.`,
    );
  }
  return {
    expected: Object.fromEntries(wanted),
    actual: {
      ...Object.fromEntries(wanted.map(([name]) => [name, ''])),
      ...Object.fromEntries([...styleOf(node)].flatMap(longhands)),
      display: displayOf(node),
      visibility: visibilityOf(node),
    },
  };
}
