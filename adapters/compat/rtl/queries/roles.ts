/** What Testing Library tells of roles, besides its role queries. */
import { catchUp, type HostNode } from 'furrow';

import { createHidingCheck } from '../../../dom/accessibility/hiding';
import { descriptionOf, nameOf } from '../../../dom/accessibility/names';
import { roleOf } from '../../../dom/accessibility/roles';
import { descendants } from '../../../dom/html/tree';
import { domNodeOf } from '../../../dom/page';
import { containerHost } from '../nodes';
import { prettyDOM } from '../pretty-dom';
import { asTestingLibrary } from '../rules';

interface RolesOptions {
  hidden?: boolean | undefined;
}

/** Whether the element is hidden from assistive technology, so that role queries pass over it. */
export function isInaccessible(element: Element): boolean {
  return asTestingLibrary(() => createHidingCheck()(containerHost(element)) !== undefined);
}

function hostsByRole(container: Element, hidden = false): Map<string, HostNode[]> {
  const top = containerHost(container);
  const hidingOf = createHidingCheck();
  const groups = new Map<string, HostNode[]>();
  for (const node of [top, ...descendants(top, () => true)]) {
    const role = roleOf(node);
    if (role === undefined || (!hidden && hidingOf(node))) continue;
    if (!groups.has(role)) groups.set(role, []);
    groups.get(role)?.push(node);
  }
  return groups;
}

/** The element and those in it, by their roles. */
export function getRoles(
  container: HTMLElement,
  { hidden }: RolesOptions = {},
): Record<string, HTMLElement[]> {
  catchUp();
  const groups = [...asTestingLibrary(() => hostsByRole(container, hidden))];
  return Object.fromEntries(groups.map(([role, all]) => [role, all.map((one) => domNodeOf(one))]));
}

export function printRoles(container: Element, hidden?: boolean, isDescribed = false): string {
  const print = (node: HostNode): string =>
    [
      `Name "${nameOf(node)}":`,
      ...(isDescribed ? [`Description "${descriptionOf(node)}":`] : []),
      prettyDOM(domNodeOf(node).cloneNode(false) as Element),
    ].join('\n');
  return asTestingLibrary(() =>
    [...hostsByRole(container, hidden)]
      .filter(([role]) => role !== 'generic')
      .map(([role, nodes]) => [`${role}:`, ...nodes.map(print), '-'.repeat(50)].join('\n\n'))
      .join('\n'),
  );
}

/** Logs each role in the element, with the names of what has it. */
export function logRoles(container: HTMLElement, { hidden }: RolesOptions = {}): void {
  catchUp();
  console.log(printRoles(container, hidden));
}
