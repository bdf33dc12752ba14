/** Styles, as the environment computes them. */
import type { HostNode } from 'furrow';

import { declarationsIn, printCss, styleProp } from '../html/css';
import { defaultDisplayOf } from '../html/display';
import { isElement } from '../html/tree';
import type { Declaration, StyleReader } from '../page';
import { hasSheets, mayBeSetBySheet } from './declaring-rules';
import { pageDocument, pageWindow } from './events';
import { realNodeOf } from './nodes';
import { resolvedStyle } from './resolved-style';
import { createDiv } from '../events/unspied';

const INHERITED = new Set(['color', 'pointer-events', 'visibility']);

/** Of these, `getComputedStyle` gives the pixels that a browser's layout has come to. */
const LAID_OUT = new Set(['height', 'left', 'top', 'width']);

/** `toHaveStyle` takes these from the declarations, not from the computed style. */
const READ_AS_WRITTEN = new Set(['display', 'visibility']);

function inlineValue(node: HostNode, name: string): string {
  const element = realNodeOf(node);
  return element.hasAttribute('style') ? (element.style?.getPropertyValue(name) ?? '') : '';
}

/** A test may mock `getComputedStyle` with a plain object, such as `{ overflowY: 'auto' }`. */
function valueIn(style: Partial<CSSStyleDeclaration>, name: string): string {
  if (style.getPropertyValue) return style.getPropertyValue(name);
  return new Map(declarationsIn(style)).get(name) ?? '';
}

/** To compute a style is slow. It is done only where a sheet may have a say, and once a node. */
export function readStyles(): StyleReader {
  const isStyled = hasSheets(pageDocument());
  const styles = new Map<HostNode, CSSStyleDeclaration>();

  const computed = (node: HostNode | null, name: string): string => {
    if (!isElement(node)) return '';
    const typed = LAID_OUT.has(name) && realNodeOf(node).computedStyleMap?.().get(name);
    if (typed) return typed.toString();
    const style = styles.get(node) ?? pageWindow().getComputedStyle(realNodeOf(node));
    styles.set(node, style);
    return valueIn(style, name);
  };
  const withoutSheets = (node: HostNode, name: string): string => {
    if (name === 'display') return defaultDisplayOf(node);
    return INHERITED.has(name) ? computed(node.parent, name) : '';
  };
  const screens = new Map<string, (element: Element) => boolean>();
  const mayBeSet = (node: HostNode, name: string): boolean => {
    const screen = screens.get(name) ?? mayBeSetBySheet(pageDocument(), name);
    screens.set(name, screen);
    return screen(realNodeOf(node));
  };

  return (node, name) => {
    if (!isElement(node)) return '';
    const inline = inlineValue(node, name);
    if (!isStyled || !(inline || mayBeSet(node, name))) return inline;
    // A browser computes nothing for a node outside the document.
    const value = computed(node, name) || inline;
    return value === inline || value !== withoutSheets(node, name) ? value : '';
  };
}

function parse(declarations: readonly Declaration[]): CSSStyleDeclaration {
  const { style } = createDiv(pageDocument());
  for (const [name, value] of declarations) style.setProperty(name, value);
  return style;
}

function spell(name: string, value: string): string {
  return parse([[name, value]]).getPropertyValue(name);
}

/** A value that the environment refuses stays as it is, and so equals no computed one. */
export function spellStyle(name: string, value: string, node: HostNode): string {
  const spelt = spell(name, value);
  if (!spelt && value) return value;
  if (READ_AS_WRITTEN.has(name)) return spelt;
  const element = realNodeOf(node);
  // With no sheet to override it, an inline value is the element's, whatever it resolves to.
  const isOwn = spelt && spelt === inlineValue(node, name) && !hasSheets(pageDocument());
  const resolved = isOwn
    ? valueIn(pageWindow().getComputedStyle(element), name)
    : resolvedStyle(element, name, spelt);
  return resolved || spelt;
}

function written(node: HostNode): Declaration[] {
  return declarationsIn(styleProp(node.props)).filter(([, value]) => value !== '');
}

/** What a component wrote counts also where the environment's parser is too old to take it. */
export function declarationsOf(node: HostNode, names: readonly string[]): Declaration[] {
  const style = pageWindow().getComputedStyle(realNodeOf(node));
  const computed = [...Array.from(style), ...names]
    .map((name): Declaration => [name, valueIn(style, name)])
    .filter(([, value]) => value !== '');
  return [...computed, ...written(node).filter(([name, value]) => !spell(name, value))];
}

/** An update leaves each declaration where it first was, so their order does not count. */
function unordered(cssText: string): string {
  return cssText.split(/;\s*/).toSorted().join(';');
}

/** The environment would print `#f00` as `rgb(255, 0, 0)`. It has the say once a script has written. */
export function writtenStyle(node: HostNode): string | null {
  const declarations = new Map(written(node));
  let attribute = realNodeOf(node).getAttribute('style');
  if (node.hidden) {
    declarations.set('display', 'none');
    attribute = attribute?.replace('display: none !important', 'display: none') ?? null;
  }
  const isAsWritten =
    node.fiber && unordered(parse([...declarations]).cssText) === unordered(attribute ?? '');
  return isAsWritten ? printCss(declarations) : attribute;
}
