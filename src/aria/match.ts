/** When a tree satisfies a template: by Playwright's rules, but `""` asks for nothing to be there. */
import {
  inFull,
  normalizeText,
  PROPERTIES,
  type AriaChild,
  type AriaNode,
  type StateName,
} from './aria-node';
import type { Content, NodeTemplate, Template } from './template';

/** Every list of siblings in a tree, outermost first. */
export function siblingLists(children: readonly AriaChild[]): (readonly AriaChild[])[] {
  const lists = [children];
  for (const list of lists) {
    for (const child of list) if (typeof child !== 'string') lists.push(child.children);
  }
  return lists;
}

/** Whether some list of siblings, at any depth, satisfies the template. */
export function matchesTree(tree: readonly AriaChild[], template: Content): boolean {
  // Each leaf holds an empty list. A template that asks for one means the whole tree.
  const lists = template.children.length > 0 ? siblingLists(tree) : [tree];
  return lists.some((list) => matchesList(list, template, false));
}

function matchesList(list: readonly AriaChild[], content: Content, isDeep: boolean): boolean {
  const { mode = isDeep ? 'deep-equal' : 'contain' } = content;
  const wanted = content.children.filter((template) => template !== '');
  if (mode !== 'contain') {
    const fits = (child: AriaChild, index: number): boolean =>
      matches(child, wanted[index] as Template, mode === 'deep-equal');
    return list.length === wanted.length && list.every(fits);
  }

  let found = 0;
  for (const child of list) {
    const next = wanted[found];
    if (next !== undefined && matches(child, next, false)) found += 1;
  }
  return found === wanted.length;
}

/** `isDeep` says that a `deep-equal` from above holds here. */
export function matches(child: AriaChild, template: Template, isDeep: boolean): boolean {
  if (typeof child === 'string')
    return typeof template === 'string' && matchesText(child, template);
  if (typeof template === 'string' || !matchesKey(child, template)) return false;

  const { properties } = inFull(child);
  return (
    PROPERTIES.every((name) => matchesText(properties[name], template.properties[name])) &&
    !(template.children.includes('') && holdsText(child)) &&
    matchesList(childrenFor(child, template), template, isDeep)
  );
}

/** A text that repeats the name counts only if the template asks about text. */
export function childrenFor(node: AriaNode, { children }: Content): readonly AriaChild[] {
  return (children.some((each) => typeof each === 'string') ? inFull(node) : node).children;
}

function holdsText(child: AriaChild): boolean {
  return typeof child === 'string' || inFull(child).children.some(holdsText);
}

export function hasRole(node: AriaNode, role: string): boolean {
  return node.role === role || Boolean(node.aliases?.includes(role));
}

export function matchesName({ name }: AriaNode, wanted: NodeTemplate['name']): boolean {
  if (wanted === undefined) return true;
  return typeof wanted === 'string' ? name === wanted : name !== '' && wanted.test(name);
}

export function matchesKey(node: AriaNode, { role, name, states }: NodeTemplate): boolean {
  return (
    hasRole(node, role) &&
    matchesName(node, name) &&
    Object.entries(states).every(([state, value]) => node.states[state as StateName] === value)
  );
}

/** Text between slashes, such as the address `/seeds/`, matches as itself or as a pattern. */
export function matchesText(text: string | undefined, wanted: string | undefined): boolean {
  if (wanted === undefined || text === wanted || (text ?? '') === normalizeText(wanted))
    return true;
  if (!text || !/^\/.*\/$/s.test(wanted)) return false;
  try {
    return new RegExp(wanted.slice(1, -1)).test(text);
  } catch {
    return false;
  }
}
