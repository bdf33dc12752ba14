/**
 * A query asks each element for attributes that few have. A node's `flags` answer most such questions
 * without a look at its props: a set bit says that they give no attribute whose name has that bit.
 */
import type { HostNode } from 'furrow';

import { toText } from '../../html/words';
import { ruleFor } from './attribute-rules';

/** As many as V8 keeps in a small integer. */
const BITS = 30;

function bitOf(name: string): number {
  return 1 << ((name.length + name.charCodeAt(0) + name.charCodeAt(name.length - 1)) % BITS);
}

/** Call it whenever the node gets props. */
export function summarizeProps(node: HostNode): void {
  let flags = (1 << BITS) - 1;
  for (const prop in node.props) {
    const name = prop === 'style' ? prop : ruleFor(prop)?.lowerName;
    if (!name) continue;
    flags &= ~bitOf(name);
    // An attribute's text is made when it is read. What can have none must crash the render, too.
    const value = node.props[prop];
    if (typeof value === 'object' && name !== 'style' && !node.type.includes('-')) toText(value);
  }
  node.flags = flags;
}

/** Names share bits, so only `false` is sure. */
export function propsMayGive(node: HostNode, name: string): boolean {
  return (node.flags & bitOf(name)) === 0;
}
