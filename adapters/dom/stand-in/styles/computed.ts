/** From the declaration that wins to the value: shorthands, variables, keywords and inheritance. */
import type { HostNode } from 'furrow';

import { spellColours } from '../../html/css-notation';
import { inputType } from '../../html/input-type';
import { shorthands } from '../../html/shorthands';
import { ancestry, isElement } from '../../html/tree';
import { browserValueOf } from './browser-sheet';
import { Cascade } from './cascade';
import {
  DEFAULTS,
  initialValueOf,
  isInherited,
  isKeywordProperty,
  WIDE_KEYWORDS,
} from './properties';
import { substitute } from './variables';

const HAS_COLOUR = /color$|^(fill|stroke)$/;

/** What `shorthand: value` gives to `name`, if that is one of its members, or of theirs. */
export function memberValue(shorthand: string, value: string, name: string): string | undefined {
  if (shorthand === name) return value;
  const found = shorthands().get(shorthand);
  const values = found?.split(value) ?? [];
  return found?.members
    .map((member, at) => (values[at] ? memberValue(member, values[at], name) : undefined))
    .find(Boolean);
}

/** It serves one query, or one read of a computed style. Lengths keep their units: there is no layout. */
export class ComputedStyles {
  readonly cascade = new Cascade();
  readonly #variables = new Map<HostNode, Map<string, string>>();

  /** The value that the page's own CSS declares, which may be a keyword such as `inherit`, or `''`. */
  declared(node: HostNode, name: string, pseudoElement = ''): string {
    const winner = this.cascade.winner(node, name, pseudoElement);
    if (!winner) return '';
    const value = this.substitute(node, winner.value);
    const lowered = value.toLowerCase();
    if (WIDE_KEYWORDS.has(lowered)) return lowered;
    if (winner.name === name)
      return isKeywordProperty(name) && !value.includes('(') ? lowered : value;
    // A variable with no value may stand for any of the members, unless each has its place.
    if (value.includes('var(') && !shorthands().get(winner.name)?.join) return '';
    return memberValue(winner.name, value, name) ?? 'initial';
  }

  /** The value that the page's CSS gives the element itself, or `''`. */
  own(node: HostNode, name: string): string {
    const value = this.declared(node, name);
    // With a variable that has no value, `visibility` and `pointer-events` are the parent's.
    if (value.includes('var(') && isKeywordProperty(name) && isInherited(name)) return '';
    if (!WIDE_KEYWORDS.has(value)) return value;
    const isPassedOn = value.startsWith('revert') || (isInherited(name) && value !== 'initial');
    return isPassedOn ? '' : this.value(node, name);
  }

  /** The computed value, or `''` for a property that nothing sets. */
  value(node: HostNode, name: string, pseudoElement = ''): string {
    if (name.startsWith('--') && !pseudoElement) return this.#variable(node, name);
    if (name === 'display' && inputType(node) === 'hidden') return 'none';

    const { members = [], join } = shorthands().get(name) ?? {};
    const values = join ? members.map((member) => this.value(node, member, pseudoElement)) : [];
    if (join && values.every(Boolean)) return join(values);

    const value = this.#specified(node, name, pseudoElement);
    if (name !== 'color' && /^currentcolor$/i.test(value)) {
      return this.value(node, 'color', pseudoElement);
    }
    return HAS_COLOUR.test(name) ? spellColours(value, 'too') : value;
  }

  substitute(node: HostNode, value: string): string {
    return substitute(value, (name) => this.#variable(node, name));
  }

  /** The properties that have a value. */
  names(node: HostNode, pseudoElement = ''): string[] {
    const above = ancestry(node).filter(isElement);
    const inherited = above.flatMap((owner) => this.cascade.namesFor(owner).filter(isInherited));
    const own = this.cascade.namesFor(node, pseudoElement);
    return [...new Set(['display', ...own, ...inherited, ...DEFAULTS.keys()])];
  }

  #specified(start: HostNode, name: string, pseudoElement: string): string {
    // A keyword that leads to no known value stays, so that it is told from a property never set.
    let keyword = '';
    let pseudo = pseudoElement;
    for (let node: HostNode | null = start; isElement(node); pseudo = '') {
      let value = this.declared(node, name, pseudo);
      if (value === '' || value.startsWith('revert')) {
        value = (pseudo ? undefined : browserValueOf(node, name)) ?? '';
      }
      if (name === 'color' && /^currentcolor$/i.test(value)) value = 'inherit';
      if (value !== '' && !WIDE_KEYWORDS.has(value)) return value;

      keyword ||= value;
      if (value === 'initial' || (value !== 'inherit' && !isInherited(name))) break;
      if (!pseudo) node = node.parent;
    }
    const isAlwaysGiven = name === 'display' || DEFAULTS.has(name);
    return keyword || isAlwaysGiven ? (initialValueOf(name) ?? keyword) : '';
  }

  #variable(node: HostNode, name: string): string {
    const known = this.#variables.get(node) ?? new Map<string, string>();
    this.#variables.set(node, known);
    let value = known.get(name);
    if (value === undefined) {
      // A variable that refers to itself finds this, and so has no value.
      known.set(name, '');
      value = this.declared(node, name);
      if (value === 'initial') value = '';
      else if (value === '' || WIDE_KEYWORDS.has(value)) {
        value =
          isElement(node.parent) && isInherited(name) ? this.#variable(node.parent, name) : '';
      }
      known.set(name, value);
    }
    return value;
  }
}
