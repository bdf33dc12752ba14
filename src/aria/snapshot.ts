import { misuse } from '../environment/call-site';
import { adapterOf } from '../tree/adapter-of';
import { topHostsAndTexts } from '../tree/host-bridge';
import { checkMounted } from '../tree/subject';
import type { TestNode } from '../tree/test-node';
import { tidy, type AriaChild } from './aria-node';
import { siblingLists } from './match';
import { itemOf, printItems } from './outline';

/** What assistive technology makes of a node: itself, or for a component, all that it renders. */
export function ariaTreeOf(node: TestNode): AriaChild[] {
  checkMounted(node, 'take an ARIA snapshot of');
  const adapter = adapterOf(node);
  const build = adapter?.inspect.ariaTree;
  if (build) return tidy(build(topHostsAndTexts(node)));
  const platform = adapter ? `The ${adapter.name} adapter` : 'A root that has no adapter';
  throw misuse(`${platform} cannot answer \`ariaTree\`, so it has no ARIA snapshots.`);
}

/** The roles that a template may name: the platform's, and any other that the tree has. */
export function rolesFor(node: TestNode, tree: readonly AriaChild[]): Set<string> | undefined {
  const known = adapterOf(node)?.inspect.ariaRoles?.();
  const present = siblingLists(tree)
    .flat()
    .flatMap((child) => (typeof child === 'string' ? [] : child.role));
  return known && new Set([...known, ...present]);
}

export function printAriaTree(tree: readonly AriaChild[]): string {
  return printItems(tree.map(itemOf));
}
