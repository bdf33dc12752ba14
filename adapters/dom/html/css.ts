/** CSS declarations, from a text or from a `style` prop. Values are kept as written. */
import type { Props } from 'furrow';

import type { Declaration } from '../page';
import { hyphenate, toText, words } from './words';

/** The properties whose numbers React DOM writes without `px`. */
const UNITLESS = words(`animation-iteration-count aspect-ratio border-image-outset
  border-image-slice border-image-width box-flex box-flex-group box-ordinal-group column-count
  columns flex flex-grow flex-positive flex-shrink flex-negative flex-order grid-area grid-row
  grid-row-end grid-row-span grid-row-start grid-column grid-column-end grid-column-span
  grid-column-start font-weight line-clamp line-height opacity order orphans scale tab-size widows
  z-index zoom fill-opacity flood-opacity stop-opacity stroke-dasharray stroke-dashoffset
  stroke-miterlimit stroke-opacity stroke-width`);

/** A key of a style object, as CSS spells it: `font-size` for `fontSize`. */
export function cssName(key: string): string {
  if (key.startsWith('--')) return key;
  return key === 'cssFloat' ? 'float' : hyphenate(key).replace(/^(ms|webkit)-/, '-$1-');
}

/** A value of a style object, as the DOM shows it: `12px` for 12. `''` stands for none. */
function cssValue(name: string, value: unknown): string {
  if (value === null || value === undefined || typeof value === 'boolean') return '';
  const isLength =
    typeof value === 'number' &&
    !name.startsWith('--') &&
    !UNITLESS.has(name.replace(/^-[a-z]+-/, ''));
  return isLength ? `${value}px` : toText(value).trim();
}

/** The declarations in a text such as `color: red; top: 0`. */
export function parseCss(text: string): Map<string, string> {
  const declarations = new Map<string, string>();
  for (const [, name = '', value = ''] of text.matchAll(
    /([\w-]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])*)/g,
  )) {
    declarations.set(name.startsWith('--') ? name : name.toLowerCase(), value.trim());
  }
  return declarations;
}

export function styleProp(props: Props): Props | undefined {
  const { style } = props;
  return typeof style === 'object' && style !== null ? (style as Props) : undefined;
}

/** The declarations of a style object. An empty value stands for none. */
export function declarationsIn(style: object | undefined): Declaration[] {
  return Object.entries(style ?? {}).map(([key, value]) => [
    cssName(key),
    cssValue(cssName(key), value),
  ]);
}

export function printCss(declarations: Iterable<Declaration>): string {
  return Array.from(declarations, ([name, value]) => `${name}: ${value};`).join(' ');
}
