import { type HostNode, type Props } from 'furrow';

import { hasAttribute, isSvg } from '../../html/attributes';
import { ruleFor, type AttributeRule } from './attribute-rules';
import { propsMayGive } from './attribute-summary';
import { peek, stateOf } from './state';
import { cssText, setCssText } from './style';

/** These tags keep `value` as state. An input's `value` attribute is only its default. */
const OWNS_VALUE = new Set(['input', 'select', 'textarea']);

/** The attribute as React DOM would have written it, or `null`. `name` is in lower case. */
export function getAttribute(node: HostNode, name: string): string | null {
  const written = peek(node).attributes?.get(name);
  if (written !== undefined) return written;
  if (name === 'style') return cssText(node) || null;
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

/** Sets an attribute, or with `null` removes it, until React next changes the prop behind it. */
export function setAttribute(node: HostNode, name: string, value: string | null): void {
  const state = stateOf(node);
  if (name === 'style') setCssText(node, value ?? '');
  else (state.attributes ??= new Map()).set(name, value);
}

/** The names of the attributes that are present, in the order of the props. */
export function attributeNames(node: HostNode): string[] {
  const { attributes } = peek(node);
  const spelling = isSvg(node) ? 'name' : 'lowerName';
  const names = new Map<string, string>();
  for (const prop in node.props) {
    const rule = ruleFor(prop);
    if (rule) names.set(rule.lowerName, rule[spelling]);
    else if (prop === 'style') names.set(prop, prop);
  }
  for (const name of [...(attributes?.keys() ?? []), 'style']) {
    if (!names.has(name)) names.set(name, name);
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
