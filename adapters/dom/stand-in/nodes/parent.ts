import { NODE } from '#core';
import { type HostNode, TestNode, walkHosts } from 'furrow';

import { tokensOf } from '../../html/attributes';
import { textContentWithout } from '../../html/text-content';
import { descendants, isElement, localNameOf } from '../../html/tree';
import { HOST } from '../../page';
import { asText } from '../checks/refusal';
import { insert, replaceAll } from '../model/insertion';
import { childrenVersion } from '../model/mutations';
import { isMarkedHidden } from '../model/script-nodes';
import { compileScriptSelector } from '../model/selectors';
import { createText } from '../model/skeleton';
import { standInOf, standInsOf } from '../model/stand-in-of';
import { joinedArguments } from './host-argument';
import { keep } from './members';
import { namedList } from './named-list';
import { StandInNode } from './node';

function firstMatch(root: HostNode, matches: (node: HostNode) => boolean): HostNode | undefined {
  let found: HostNode | undefined;
  walkHosts(root, (child) => {
    if (!found && !child.isText && matches(child)) found = child;
    return !found;
  });
  return found;
}

function elementAt(parent: HostNode, end: 'firstChild' | 'lastChild'): HTMLElement | null {
  let child = parent[end];
  while (child?.isText) child = end === 'firstChild' ? child.next : child.previous;
  return standInOf(child);
}

/** What `ParentNode` has: children to search and to change. */
export class StandInParent extends StandInNode<HostNode> {
  /** Lets matchers, `within` and user actions take a stand-in for its element. */
  get [NODE](): TestNode {
    return TestNode.of(this[HOST]);
  }

  override get textContent(): string | null {
    return textContentWithout(this[HOST], isMarkedHidden);
  }

  override set textContent(given: string | null) {
    const text = asText(given ?? '');
    replaceAll(this[HOST], text ? createText(text) : null);
  }

  get children(): HTMLElement[] {
    const host = this[HOST];
    const read = (): HostNode[] => host.children.filter(isElement);
    return keep(host, 'children', () => namedList(read, { version: () => childrenVersion(host) }));
  }

  get childElementCount(): number {
    return this[HOST].childElementCount;
  }

  get firstElementChild(): HTMLElement | null {
    return elementAt(this[HOST], 'firstChild');
  }

  get lastElementChild(): HTMLElement | null {
    return elementAt(this[HOST], 'lastChild');
  }

  querySelector(selector: string): HTMLElement | null {
    return standInOf(firstMatch(this[HOST], compileScriptSelector(selector, this[HOST])));
  }

  querySelectorAll(selector: string): HTMLElement[] {
    return standInsOf(descendants(this[HOST], compileScriptSelector(selector, this[HOST])));
  }

  getElementsByTagName(tag: string): HTMLElement[] {
    const matches = (node: HostNode): boolean =>
      tag === '*' || localNameOf(node).toLowerCase() === tag.toLowerCase();
    return namedList(() => descendants(this[HOST], matches));
  }

  getElementsByClassName(names: string): HTMLElement[] {
    const wanted = names.trim().split(/\s+/);
    const matches = (node: HostNode): boolean =>
      wanted.every((name) => tokensOf(node, 'class').includes(name));
    return namedList(() => descendants(this[HOST], matches));
  }

  append(...items: unknown[]): void {
    insert(this[HOST], joinedArguments(items), null);
  }

  prepend(...items: unknown[]): void {
    const node = joinedArguments(items);
    insert(this[HOST], node, this[HOST].firstChild);
  }

  replaceChildren(...items: unknown[]): void {
    replaceAll(this[HOST], joinedArguments(items));
  }
}
