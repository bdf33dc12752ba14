/** Brings an element's style and an expected one into one notation, so that they can be compared. */
import { describeValue, misuse, type HostNode, type Props } from 'furrow';

import { displayOf, visibilityOf } from '../model/display';
import { cssName, cssValue, inheritedStyle, parseCss, styleOf } from '../model/style';
import { normalizeCss } from './css-notation';

type Declaration = [name: string, value: string];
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

function declarationsIn(style: unknown): Declaration[] {
  if (typeof style === 'string') return [...parseCss(style)];
  if (typeof style !== 'object' || style === null || Array.isArray(style)) return [];
  return Object.entries(style).map(([key, value]) => [cssName(key), cssValue(cssName(key), value)]);
}

function computedStyle(node: HostNode): Declaration[] {
  return [
    ...styleOf(node),
    ...INHERITED.map((name): Declaration => [name, inheritedStyle(node, name)?.[1] ?? '']),
    ['display', displayOf(node)],
    ['visibility', visibilityOf(node)],
  ];
}

export function stylesOf(node: HostNode, style: unknown): { actual: Props; expected: Props } {
  const wanted = declarationsIn(style).flatMap(longhands);
  if (wanted.length === 0) {
    throw misuse(
      '`toHaveStyle` expects declarations, such as `{ color: "red" }` or `"color: red"`, ' +
        `but found none in ${describeValue(style)}.`,
    );
  }
  const unset = wanted.map(([name]): Declaration => [name, '']);
  return {
    expected: Object.fromEntries(wanted),
    actual: Object.fromEntries([...unset, ...computedStyle(node).flatMap(longhands)]),
  };
}
