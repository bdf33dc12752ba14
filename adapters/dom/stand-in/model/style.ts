/** The `style` attribute. Values are kept as written, with their `!important`. */
import type { HostNode, Props } from 'furrow';

import { cssName, declarationsIn, parseCss, printCss, styleProp } from '../../html/css';
import type { Declaration } from '../../page';
import { pageRules } from '../../rules';
import { propsMayGive } from './attribute-summary';
import { isSpeltAlready, spellAsJsdom, withoutLatestPriority } from './jsdom-spelling';
import { givenProps, isMarkedHidden } from './script-nodes';
import { peek, stateOf } from './state';

const NO_STYLE: ReadonlyMap<string, string> = new Map();

/** The node's inline declarations, by their CSS names. Suspense hides with `display: none`. */
export function styleOf(node: HostNode, props = givenProps(node)): ReadonlyMap<string, string> {
  const given = styleProp(props);
  const written = peek(node).style;
  if (!given && !written && !isMarkedHidden(node)) return NO_STYLE;

  const style = new Map<string, string>();
  const put = (value: string, name: string): unknown =>
    value ? style.set(name, value) : style.delete(name);
  for (const [name, value] of declarationsIn(given)) put(value, name);
  written?.forEach(put);
  if (isMarkedHidden(node)) put('none', 'display');
  return inOrder(style, peek(node).styleOrder);
}

function inOrder(style: Map<string, string>, order?: string[]): Map<string, string> {
  if (!order) return style;
  const first = order.flatMap((name) => (style.has(name) ? [[name, ''] as const] : []));
  return new Map([...first, ...style]);
}

/**
 * For the moment before a change. In jsdom's text a declaration keeps the place where it was first
 * written, and the attribute stays when the last one goes.
 */
function keepOrder(node: HostNode, props = givenProps(node)): void {
  if (!pageRules().stylesAsJsdom) return;
  const names = [...styleOf(node, props).keys()];
  if (names.length > 0 || peek(node).styleOrder) stateOf(node).styleOrder = names;
}

export function setStyle(node: HostNode, name: string, value: string): void {
  keepOrder(node);
  const state = stateOf(node);
  state.styleText = undefined;
  state.latestStyle = name;
  (state.style ??= new Map()).set(name, value);
  // Among the attributes, `style` stands where it was first written.
  if (value && !state.attributes?.has('style'))
    (state.attributes ??= new Map()).set('style', undefined);
}

/** The declarations as React DOM would hand them to jsdom, if the rules ask for jsdom's spelling. */
export function declarationsForJsdom(node: HostNode): Declaration[] | undefined {
  if (!mayHaveStyle(node) || !pageRules().stylesAsJsdom) return undefined;
  const given = Object.entries(styleProp(givenProps(node)) ?? {});
  const zeros = given.filter(([, value]) => value === 0).map(([key]) => cssName(key));
  const list = [...styleOf(node)].map(([name, value]): Declaration => {
    // React DOM gives the number 0 no unit. Where jsdom adds one itself, it comes to the same.
    const isBare = zeros.includes(name) && !peek(node).style?.has(name);
    return [name, isBare && !/^(top|right|bottom|left|width|height)$/.test(name) ? '0' : value];
  });
  return list.every(isSpeltAlready) ? undefined : list;
}

export function cssText(node: HostNode): string {
  const list = declarationsForJsdom(node);
  return list ? spellAsJsdom(list).cssText : printCss(styleOf(node));
}

export function styleAttribute(node: HostNode): string | null {
  const { styleOrder, styleText, latestStyle, attributes } = peek(node);
  if (styleText !== undefined && !isMarkedHidden(node)) return styleText;
  const written = attributes?.get('style');
  const staysEmpty = typeof written === 'string' || (written === undefined && styleOrder);
  const text = cssText(node);
  if (!text) return staysEmpty ? '' : null;
  return latestStyle && pageRules().stylesAsJsdom ? withoutLatestPriority(text, latestStyle) : text;
}

export function setStyleAttribute(node: HostNode, text: string | null): void {
  stateOf(node).style ??= new Map();
  for (const name of styleOf(node).keys()) setStyle(node, name, '');
  for (const [name, value] of parseCss(text ?? '')) setStyle(node, name, value);
  stateOf(node).styleText = text ?? undefined;
}

/** React writes a declaration that has changed over whatever a script had put in its place. */
export function overwriteStyle(node: HostNode, previous: Props): void {
  if (previous['style'] !== node.props['style']) keepOrder(node, previous);
  const { style } = peek(node);
  if (!style) return;

  const before = styleProp(previous);
  const after = styleProp(givenProps(node));
  for (const key in { ...before, ...after }) {
    if (before?.[key] === after?.[key]) continue;
    style.delete(cssName(key));
    stateOf(node).styleText = undefined;
  }
}

/** Quick, and only `false` is sure. */
function mayHaveStyle(node: HostNode): boolean {
  const isGiven = propsMayGive(node, 'style') && givenProps(node)['style'] !== undefined;
  return isGiven || isMarkedHidden(node) || peek(node).style !== undefined;
}

/** `mayHaveStyle`, and for the two properties that a role query reads of every element, that one. */
export function mayDeclare(node: HostNode, name: string): boolean {
  if (!mayHaveStyle(node)) return false;
  if ((name !== 'display' && name !== 'visibility') || isMarkedHidden(node) || peek(node).style)
    return true;
  const style = styleProp(givenProps(node));
  return style?.[name] !== undefined || style?.['all'] !== undefined;
}

export const IMPORTANT = /\s*!\s*important$/i;

export interface Declared {
  readonly name: string;
  readonly value: string;
  readonly isImportant: boolean;
}

/** A browser refuses `!important` in a `style` prop, so there it stays part of the value. */
export function inlineDeclarations(node: HostNode): Declared[] {
  if (!mayHaveStyle(node)) return [];
  return Array.from(styleOf(node), ([name, text]) => {
    const value = peek(node).style?.get(name) ? text.replace(IMPORTANT, '') : text;
    return {
      name,
      value,
      isImportant: value !== text || (isMarkedHidden(node) && name === 'display'),
    };
  });
}
