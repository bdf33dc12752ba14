/** Where an element stands among its siblings. It is counted once for them all, so a list stays linear. */
import type { HostChild, HostNode } from 'furrow';

import { isElement, localNameOf } from '../../html/tree';
import { mutationCount } from './mutations';

interface Family {
  readonly countedAt: number;
  readonly children: HostChild[];
  /** From 1: among all the elements, and among those of the same tag. */
  readonly places: Map<HostNode, [all: number, ofType: number]>;
  readonly totals: Map<string, number>;
}

const families = new WeakMap<HostChild, Family>();

function familyOf(node: HostChild): Family {
  const known = node.parent && families.get(node.parent);
  if (known?.countedAt === mutationCount()) return known;

  const children = node.parent?.children ?? [node];
  const [places, totals]: [Family['places'], Family['totals']] = [new Map(), new Map()];
  for (const child of children.filter(isElement)) {
    const ofType = (totals.get(localNameOf(child)) ?? 0) + 1;
    totals.set(localNameOf(child), ofType);
    places.set(child, [places.size + 1, ofType]);
  }
  const family = { countedAt: mutationCount(), children, places, totals };
  if (node.parent) families.set(node.parent, family);
  return family;
}

/** The node and its siblings. Do not change the list. */
export function siblingsOf(node: HostChild): HostChild[] {
  return familyOf(node).children;
}

export function placeOf(node: HostNode, among: 'child' | 'of-type', isFromEnd: boolean): number {
  const { places, totals } = familyOf(node);
  const place = places.get(node)?.[among === 'child' ? 0 : 1] ?? 1;
  const total = among === 'child' ? places.size : (totals.get(localNameOf(node)) ?? 1);
  return isFromEnd ? total + 1 - place : place;
}
