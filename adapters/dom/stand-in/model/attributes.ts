import type { HostNode, Props } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { ruleFor, type AttributeRule } from './attribute-rules';
import { propsMayGive } from './attribute-summary';
import { FLAG_EFFECTS } from './flag-effects';
import { isFollowed, tellOfAttribute } from './followers';
import { countChange, isWatched, report } from './mutations';
import { isHtml } from './namespace';
import { givenProps } from './script-nodes';
import { peek, stateOf } from './state';
import { setStyleAttribute, styleAttribute } from './style';

/** These tags keep `value` as state. An input's `value` attribute is only its default. */
const OWNS_VALUE = new Set(['input', 'select', 'textarea']);

/** The attribute as React DOM would have written it, or `null`. `name` is in lower case. */
export function getAttribute(node: HostNode, name: string): string | null {
  if (name === 'style') return styleAttribute(node);
  const written = peek(node).attributes?.get(name);
  if (written !== undefined) return written;
  if (!propsMayGive(node, name)) return null;

  for (const prop in node.props) {
    if (prop === 'children') continue;
    const rule = ruleFor(prop);
    const text = rule?.lowerName === name ? format(node, prop, rule) : null;
    if (text !== null) return text;
  }
  return null;
}

function format(node: HostNode, prop: string, rule: AttributeRule): string | null {
  const value = node.props[prop];
  if (value === null || value === undefined) return null;
  if (typeof value === 'function' || typeof value === 'symbol') return null;
  return prop === 'value' && OWNS_VALUE.has(node.type) ? null : rule.format(value, node.type);
}

function isHeard(node: HostNode): boolean {
  return isWatched(node) || isFollowed(node);
}

function tell(node: HostNode, name: string, old: string | null): void {
  report({ type: 'attributes', target: node, name, old });
  tellOfAttribute(node, name, old);
}

/** Runs what changes an attribute, and tells those who watch. */
export function changeAttribute(node: HostNode, name: string, change: () => void): void {
  const old = isHeard(node) ? getAttribute(node, name.toLowerCase()) : undefined;
  change();
  countChange();
  if (old !== undefined) tell(node, name, old);
}

/** Sets an attribute, or with `null` removes it, until React next changes the prop behind it. */
export function setAttribute(node: HostNode, spelled: string, value: string | null): void {
  const name = spelled.toLowerCase();
  if (value === null && getAttribute(node, name) === null) return;
  const state = stateOf(node);
  if (name !== spelled && value !== null) (state.spellings ??= new Map()).set(name, spelled);
  const effect = FLAG_EFFECTS.get(name);
  const wasThere = !!effect && getAttribute(node, name) !== null;

  changeAttribute(node, state.spellings?.get(name) ?? name, () => {
    if (name === 'style') setStyleAttribute(node, value);
    // One that was removed comes back at the end.
    if (state.attributes?.get(name) === null) state.attributes.delete(name);
    (state.attributes ??= new Map()).set(name, value);
  });
  effect?.(node, wasThere, value !== null);
}

/** The names of the attributes that are present, in the order of the props. */
export function attributeNames(node: HostNode): string[] {
  const { attributes, spellings } = peek(node);
  const spelling = isHtml(node) ? 'lowerName' : 'name';
  const names = new Map<string, string>();
  for (const prop in givenProps(node)) {
    const rule = ruleFor(prop);
    if (rule) names.set(rule.lowerName, rule[spelling]);
    else if (prop === 'style') names.set(prop, prop);
  }
  for (const name of [...(attributes?.keys() ?? []), 'style']) {
    if (!names.has(name)) names.set(name, spellings?.get(name) ?? name);
  }
  return [...names].filter(([name]) => hasAttribute(node, name)).map(([, name]) => name);
}

/** React writes a prop that has changed over whatever a script had put in its place. */
export function overwriteAttributes(node: HostNode, previous: Props): void {
  const { attributes } = peek(node);
  if (!attributes) return;

  for (const prop in { ...previous, ...node.props }) {
    const rule = previous[prop] === node.props[prop] ? null : ruleFor(prop);
    if (rule && !(prop === 'value' && OWNS_VALUE.has(node.type))) attributes.delete(rule.lowerName);
  }
}

export function attributesOf(node: HostNode): Map<string, string | null> {
  return new Map(
    attributeNames(node).map((name) => [name, getAttribute(node, name.toLowerCase())]),
  );
}

/** Runs what takes in a node's new props, and tells those who watch of each attribute that differs. */
export function changeProps(node: HostNode, previous: Props, change: () => void): void {
  countChange();
  if (!isHeard(node)) return change();

  const { props } = node;
  node.props = previous;
  const before = attributesOf(node);
  node.props = props;
  change();
  const after = attributesOf(node);
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const old = before.get(name) ?? null;
    if (old !== (after.get(name) ?? null)) tell(node, name, old);
  }
}
