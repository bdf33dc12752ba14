/** Inline styles. There are no style sheets, and values are kept as written. */
import type { HostNode, Props } from 'furrow';

import { hyphenate, toText, words } from './attribute-rules';
import { peek, stateOf } from './state';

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
export function cssValue(name: string, value: unknown): string {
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

function styleProp(props: Props): Props | undefined {
  const { style } = props;
  return typeof style === 'object' && style !== null ? (style as Props) : undefined;
}

const NO_STYLE: ReadonlyMap<string, string> = new Map();

/** The node's inline declarations, by their CSS names. Suspense hides with `display: none`. */
export function styleOf(node: HostNode): ReadonlyMap<string, string> {
  const given = styleProp(node.props);
  const { style: written, real } = peek(node);
  if (real) return parseCss(real.getAttribute('style') ?? '');
  if (!given && !written && !node.hidden) return NO_STYLE;

  const style = new Map<string, string>();
  const put = (value: string, name: string): unknown =>
    value ? style.set(name, value) : style.delete(name);
  for (const key in given) {
    const name = cssName(key);
    put(cssValue(name, given[key]), name);
  }
  written?.forEach(put);
  if (node.hidden) put('none', 'display');
  return style;
}

export function setStyle(node: HostNode, name: string, value: string): void {
  (stateOf(node).style ??= new Map()).set(name, value);
}

export function cssText(node: HostNode): string {
  return Array.from(styleOf(node), ([name, value]) => `${name}: ${value};`).join(' ');
}

export function setCssText(node: HostNode, text: string): void {
  for (const name of styleOf(node).keys()) setStyle(node, name, '');
  for (const [name, value] of parseCss(text)) setStyle(node, name, value);
}

/** React writes a declaration that has changed over whatever a script had put in its place. */
export function overwriteStyle(node: HostNode, previous: Props): void {
  const { style } = peek(node);
  if (!style) return;

  const before = styleProp(previous);
  const after = styleProp(node.props);
  for (const key in { ...before, ...after }) {
    if (before?.[key] !== after?.[key]) style.delete(cssName(key));
  }
}

/** The node that gives an inherited property, such as `visibility`, its value here, and that value. */
export function inheritedStyle(node: HostNode, name: string): [HostNode, string] | undefined {
  for (let above: HostNode | null = node; above; above = above.parent) {
    const value = styleOf(above).get(name);
    if (value && value !== 'inherit' && value !== 'unset') return [above, value];
  }
  return undefined;
}
