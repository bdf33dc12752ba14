/** Matchers on the order of two elements. */
import { printTag } from '../debug/tree-printer';
import type { HostChild, HostNode } from '../renderer/host-node';
import { nodeOf, type Handle } from '../tree/subject';
import { hostOf } from './ask';
import { defineMatcher, type Matcher } from './define-matcher';

type Place = 'before' | 'after' | 'around' | 'inside' | 'the same as' | 'in another tree than';

function pathTo(node: HostNode): HostNode[] {
  return node.parent ? [...pathTo(node.parent), node] : [node];
}

function placeOf(node: HostNode, other: HostNode): Place {
  if (node === other) return 'the same as';
  const [own, others] = [pathTo(node), pathTo(other)];
  const fork = own.findIndex((step, depth) => step !== others[depth]);
  if (fork === 0) return 'in another tree than';
  if (fork < 0) return 'around';
  if (!others[fork]) return 'inside';

  let sibling: HostChild | null | undefined = own[fork];
  while (sibling && sibling !== others[fork]) sibling = sibling.next;
  return sibling ? 'before' : 'after';
}

function orderMatcher(name: string, wanted: Place): Matcher<[element: Handle]> {
  return defineMatcher(name, (node, element: Handle) => {
    const other = nodeOf(element, name);
    const place = placeOf(hostOf(node), hostOf(other));
    return {
      pass: place === wanted,
      claim: () => `appear ${wanted} ${printTag(other)}`,
      details: () => (place === wanted ? undefined : `It is ${place} that element.`),
    };
  });
}

export const toAppearBefore = orderMatcher('toAppearBefore', 'before');
export const toAppearAfter = orderMatcher('toAppearAfter', 'after');
