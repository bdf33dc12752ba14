/** Brings an element's style and an expected one into one notation, so that they can be compared. */
import { describeValue, misuse, type HostNode, type Props } from 'furrow';

import { declarationsIn, parseCss } from '../html/css';
import { displayOf, visibilityOf } from '../html/display';
import { Styles } from '../html/styles';
import { pageOf, type Declaration } from '../page';
import { normalizeCss } from './css-notation';

type Expand = (name: string, parts: string[]) => Declaration[] | undefined;

const SIDES = ['top', 'right', 'bottom', 'left'];
const INHERITED = ['color', 'pointer-events'];
const PARTS = /(?:[^\s(]|\((?:[^()]|\([^()]*\))*\))+/g;
const LINE_STYLE = /^(none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/;
const LINE_WIDTH = /^(\d|thin$|medium$|thick$|calc\()/;

/** `margin: 1px 2px` and `border-color: red` give each side a value. */
const bySide: Expand = (name, [top = '', right = top, bottom = top, left = right]) =>
  [top, right, bottom, left].map((value, place) => [
    name.replace(/^[a-z]+/, `$&-${SIDES[place]}`),
    value,
  ]);

/** `border: 1px solid red` gives a width, a style and a colour, in any order. */
const byAspect: Expand = (name, parts) => {
  // A variable may stand for any of the three.
  if (parts.some((part) => part.startsWith('var('))) return undefined;
  const aspectOf = (part: string): string =>
    LINE_STYLE.test(part) ? 'style' : LINE_WIDTH.test(part) ? 'width' : 'color';
  return parts.flatMap((part) => longhands([`${name}-${aspectOf(part)}`, part]));
};

const SHORTHANDS: [RegExp, Expand][] = [
  [/^(margin|padding|border-(width|style|color))$/, bySide],
  [/^(outline|border(-(top|right|bottom|left))?)$/, byAspect],
  [
    /^background$/,
    (_, [colour = '', rest]) =>
      !rest && colour.startsWith('rgb') ? [['background-color', colour]] : undefined,
  ],
];

function longhands([name, written]: Declaration): Declaration[] {
  if (name.startsWith('--')) return [[name, written]];
  const value = normalizeCss(written);
  const expand = SHORTHANDS.find(([pattern]) => pattern.test(name))?.[1];
  return expand?.(name, value.match(PARTS) ?? ['']) ?? [[name, value]];
}

function parseStyle(style: unknown): Declaration[] {
  if (typeof style === 'string') return [...parseCss(style)];
  if (typeof style !== 'object' || style === null || Array.isArray(style)) return [];
  return declarationsIn(style);
}

function computedStyle(node: HostNode, names: readonly string[]): Declaration[] {
  const styles = new Styles();
  return [
    ...pageOf(node).declarationsOf(node, names),
    ...INHERITED.map((name): Declaration => [name, styles.inherited(node, name)?.[1] ?? '']),
    ['display', displayOf(node, styles)],
    ['visibility', visibilityOf(node, styles)],
  ];
}

export function stylesOf(node: HostNode, style: unknown): { actual: Props; expected: Props } {
  const { spellStyle } = pageOf(node);
  const given = parseStyle(style);
  const wanted = given.flatMap(([name, value]) => longhands([name, spellStyle(name, value)]));
  if (wanted.length === 0) {
    throw misuse(
      '`toHaveStyle` expects declarations, such as `{ color: "red" }` or `"color: red"`, ' +
        `but found none in ${describeValue(style)}.`,
    );
  }
  const unset = wanted.map(([name]): Declaration => [name, '']);
  const names = [...given, ...wanted].map(([name]) => name);
  return {
    expected: Object.fromEntries(wanted),
    actual: Object.fromEntries([...unset, ...computedStyle(node, names).flatMap(longhands)]),
  };
}
