import { adapterOf, catchUp, topHosts } from '#core';
import { type Handle, nodeOf } from 'furrow';

/** Whether a screen reader would skip the element. One that is `null` or unmounted counts as hidden. */
export function isHiddenFromAccessibility(element: Handle | null | undefined): boolean {
  if (element === null || element === undefined) return true;

  catchUp();
  const node = nodeOf(element, 'isHiddenFromAccessibility');
  if (!node.isMounted) return true;
  const [host] = topHosts(node);
  return host !== undefined && adapterOf(host)?.inspect.hiding?.()(host) !== undefined;
}
