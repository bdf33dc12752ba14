/**
 * Computed styles as jsdom 26 has them. The last declaration wins, whatever its selector. Little is
 * inherited, and no variable is replaced.
 */
import type { HostNode } from 'furrow';

import { spellColours } from '../../html/css-notation';
import { isElement } from '../../html/tree';
import type { Declaration } from '../../page';
import { listed, spellAsJsdom } from '../model/jsdom-spelling';
import { inlineDeclarations, mayDeclare } from '../model/style';
import { Cascade } from './cascade';
import { defaultsInJsdom } from './jsdom-sheet';

const SIDES = 'block-start block-end inline-start inline-end top right bottom left'.split(' ');

/** The properties that always have a value, each with the one that it has at first. */
const RESOLVED = new Map<string, string>([
  ['visibility', 'visible'],
  ['pointer-events', 'auto'],
  ['background-color', 'transparent'],
  ...SIDES.map((side): Declaration => [`border-${side}-color`, 'currentcolor']),
  ['caret-color', 'auto'],
  ['color', 'canvastext'],
  ['outline-color', 'invert'],
]);

const INHERITED = new Set(['caret-color', 'color', 'pointer-events', 'visibility']);

/** What libraries read of every element. jsdom takes these as they are, so its slow parser can wait. */
const VERBATIM =
  /^(--|(animation|overflow|transition)(-|$)|(content|direction|display|pointer-events|position|transform|visibility|z-index)$)/;

const families = new Map([['line-height', 'font']]);

/** A shorthand and its members begin with the same word. Each read asks this of every declared name. */
function familyOf(name: string): string {
  let family = families.get(name);
  if (family === undefined) families.set(name, (family = name.replace(/(?<=[^-])-.*/, '')));
  return family;
}

/** It serves one query, or one read of a computed style. */
export class JsdomStyles {
  readonly #cascade = new Cascade();

  /** The value that the page's CSS gives the element itself, or `''`. */
  own(node: HostNode, name: string): string {
    return this.#cascaded(node, name, false);
  }

  value(node: HostNode, name: string): string {
    if (VERBATIM.test(name)) {
      return RESOLVED.has(name) ? this.#resolved(node, name) : this.#cascaded(node, name);
    }
    const isKin = (other: string): boolean => familyOf(other) === familyOf(name);
    const resolved = [...RESOLVED.keys()].filter(isKin);
    const declared = this.#declarations(node, isKin, true);
    if (declared.length + resolved.length === 0) return '';
    return spellAsJsdom([
      ...listed(declared),
      ...resolved.map((each): Declaration => [each, this.#resolved(node, each)]),
    ]).getPropertyValue(name);
  }

  names(node: HostNode): string[] {
    const declared = listed(this.#declarations(node, () => true, true));
    return [...new Set([...declared.map(([name]) => name), ...RESOLVED.keys()])];
  }

  #declarations(
    node: HostNode,
    wanted: string | ((name: string) => boolean),
    withDefaults: boolean,
  ): Declaration[] {
    const isWanted = typeof wanted === 'string' ? (name: string) => name === wanted : wanted;
    const names =
      typeof wanted === 'string' ? [wanted] : this.#cascade.namesAround(node).filter(wanted);
    const mayBeInline = typeof wanted !== 'string' || mayDeclare(node, wanted);
    const inline = (mayBeInline ? inlineDeclarations(node) : [])
      .filter(({ name }) => isWanted(name))
      .map(({ name, value }): Declaration => [name, value]);
    return [
      ...(withDefaults ? defaultsInJsdom(node, isWanted) : []),
      ...this.#cascade.inSourceOrder(node, names),
      ...(typeof wanted === 'string' ? inline : listed(inline)),
    ].map(([name, value]) => [name, value === 'unset' ? '' : value]);
  }

  #cascaded(node: HostNode, name: string, withDefaults = true): string {
    if (VERBATIM.test(name)) return this.#declarations(node, name, withDefaults).at(-1)?.[1] ?? '';
    const isKin = (other: string): boolean => familyOf(other) === familyOf(name);
    const declared = this.#declarations(node, isKin, withDefaults);
    return declared.length > 0 ? spellAsJsdom(declared).getPropertyValue(name) : '';
  }

  #resolved(start: HostNode, name: string): string {
    for (let node: HostNode | null = start; isElement(node); node = node.parent) {
      const value = this.#cascaded(node, name) || (INHERITED.has(name) ? '' : RESOLVED.get(name));
      if (value === 'currentcolor' && name !== 'color') return this.#resolved(node, 'color');
      if (!value || value === 'currentcolor') continue;
      return name.endsWith('color') && /^[a-z]+$/i.test(value) ? spellColours(value, 'too') : value;
    }
    return RESOLVED.get(name) as string;
  }
}
