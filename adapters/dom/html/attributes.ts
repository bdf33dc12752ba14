import { closestHost, type HostNode } from 'furrow';

import { pageOf } from '../page';

/** An attribute, or `null`. `name` is in lower case. */
export function getAttribute(node: HostNode, name: string): string | null {
  return pageOf(node).getAttribute(node, name);
}

export function hasAttribute(node: HostNode, name: string): boolean {
  return getAttribute(node, name) !== null;
}

/** An attribute that holds a whole number, or `undefined` if it is absent or holds none. */
export function integerAttribute(node: HostNode, name: string): number | undefined {
  const value = Number.parseInt(getAttribute(node, name) ?? '', 10);
  return Number.isNaN(value) ? undefined : value;
}

/** An attribute that holds words, such as `class` or `aria-labelledby`. */
export function tokensOf(node: HostNode, name: string): string[] {
  return getAttribute(node, name)?.match(/[^\t\n\f\r ]+/g) ?? [];
}

export function isSvg(node: HostNode): boolean {
  const boundary = closestHost(
    node,
    (above) => above.type === 'svg' || (above.type === 'foreignObject' && above !== node),
  );
  return boundary?.type === 'svg';
}
