import type { HostChild } from 'furrow';

import { findHost, HOST } from '../../page';
import { insert, remove, replace } from '../model/insertion';
import { standInOf } from '../model/stand-in-of';
import { joinedArguments } from './host-argument';

function elementBeside(node: HostChild, way: 'next' | 'previous'): HTMLElement | null {
  let other = node[way];
  while (other?.isText) other = other[way];
  return standInOf(other);
}

/** The nearest sibling that will still be there when these items have been moved. */
function stayingSibling(
  node: HostChild,
  way: 'next' | 'previous',
  items: unknown[],
): HostChild | null {
  const moved = new Set(items.map(findHost));
  let sibling = node[way];
  while (sibling && moved.has(sibling)) sibling = sibling[way];
  return sibling;
}

/** The DOM's `ChildNode` mixin, for elements, texts and comments. */
export class ChildMembers {
  declare readonly [HOST]: HostChild;

  get nextElementSibling(): HTMLElement | null {
    return elementBeside(this[HOST], 'next');
  }

  get previousElementSibling(): HTMLElement | null {
    return elementBeside(this[HOST], 'previous');
  }

  before(...items: unknown[]): void {
    const { parent } = this[HOST];
    if (!parent) return;
    const previous = stayingSibling(this[HOST], 'previous', items);
    const node = joinedArguments(items);
    insert(parent, node, previous ? previous.next : parent.firstChild);
  }

  after(...items: unknown[]): void {
    const { parent } = this[HOST];
    const next = stayingSibling(this[HOST], 'next', items);
    if (parent) insert(parent, joinedArguments(items), next);
  }

  replaceWith(...items: unknown[]): void {
    const { parent } = this[HOST];
    if (!parent) return;
    const next = stayingSibling(this[HOST], 'next', items);
    const node = joinedArguments(items);
    if (this[HOST].parent === parent) replace(parent, this[HOST], node);
    else insert(parent, node, next);
  }

  remove(): void {
    remove(this[HOST]);
  }
}
