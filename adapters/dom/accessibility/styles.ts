/** Brings an element's style and an expected one into one notation, so that they can be compared. */
import { describeValue, misuse, type HostNode, type Props } from 'furrow';

import { declarationsIn, parseCss } from '../html/css';
import { normalizeCss } from '../html/css-notation';
import { displayOf, visibilityOf } from '../html/display';
import { shorthands } from '../html/shorthands';
import { Styles } from '../html/styles';
import { pageOf, type Declaration } from '../page';

const INHERITED = ['color', 'pointer-events'];

/** The shorthands that are compared member by member, since nothing of their value is lost. */
const EXPANDED = /^(margin|padding|outline|border(-(top|right|bottom|left|width|style|color))?)$/;

function longhands([name, written]: Declaration): Declaration[] {
  if (name.startsWith('--')) return [[name, written]];
  const value = normalizeCss(written);
  if (name === 'background' && /^rgba?\([^()]*\)$/.test(value))
    return [['background-color', value]];

  const shorthand = EXPANDED.test(name) ? shorthands().get(name) : undefined;
  // In `border`, a variable may stand for any of the three members.
  if (!shorthand || (!shorthand.join && value.includes('var('))) return [[name, value]];
  const values = shorthand.split(value);
  return shorthand.members.flatMap((member, at) =>
    values[at] || value === '' ? longhands([member, values[at] ?? '']) : [],
  );
}

function parseStyle(style: unknown): Declaration[] {
  if (typeof style === 'string') return [...parseCss(style)];
  if (typeof style !== 'object' || style === null || Array.isArray(style)) return [];
  return declarationsIn(style);
}

function computedStyle(node: HostNode, names: readonly string[]): Declaration[] {
  const styles = new Styles();
  return [
    ...INHERITED.map((name): Declaration => [name, styles.inherited(node, name)?.[1] ?? '']),
    ...pageOf(node).declarationsOf(node, names),
    ['display', displayOf(node, styles)],
    ['visibility', visibilityOf(node, styles)],
  ];
}

export function stylesOf(node: HostNode, style: unknown): { actual: Props; expected: Props } {
  const { spellStyle } = pageOf(node);
  const given = parseStyle(style);
  const wanted = given.flatMap(([name, value]) => longhands([name, spellStyle(name, value, node)]));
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
