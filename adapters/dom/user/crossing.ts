/** The events of a pointer that goes from one element to another. */
import type { HostNode, Props } from 'furrow';

import { ancestry, isConnected, isElement } from '../html/tree';
import { domNodeOf, pageOf } from '../page';
import type { Place } from './devices';
import { bodyOf } from './focused';
import type { Session } from './session';
import { signal } from './signal';

/** The two halves of the way. The pointer's and the mouse's events take turns. */
export interface Crossing {
  readonly leave: () => void;
  readonly enter: () => void;
}

function isSameCoords(one: Props = {}, other: Props = {}): boolean {
  return Object.keys({ ...one, ...other }).every((name) => one[name] === other[name]);
}

export function isSamePlace(one: Place | undefined, other: Place): boolean {
  return (
    one?.target === other.target &&
    one.node === other.node &&
    one.offset === other.offset &&
    (one.coords === other.coords || isSameCoords(one.coords, other.coords))
  );
}

/** The element that a pointer at this place leaves when it moves on to `next`. */
export function originOf(session: Session, place: Place | undefined, next: Place): HostNode {
  const isThere = place && isConnected(place.target);
  return isThere ? place.target : bodyOf(session, pageOf(next.target));
}

/** A finger comes from nowhere and goes nowhere: `null`. */
export function crossing(
  session: Session,
  device: 'mouse' | 'pointer',
  [from, to]: readonly [HostNode | null, HostNode | null],
  given: Props,
): Crossing {
  const [left = [], entered = []] = [from, to].map((end) => (end ? ancestry(end) : []));
  while (left.length > 0 && left.at(-1) === entered.at(-1)) {
    left.pop();
    entered.pop();
  }
  entered.reverse();

  const half =
    (own: HostNode | null, other: HostNode | null, way: string, edge: string, nodes: HostNode[]) =>
    (): void => {
      if (!own || own === other) return;
      const fields = { ...given, relatedTarget: domNodeOf(other) };
      signal(session, own, device + way, fields);
      for (const node of nodes) if (isElement(node)) signal(session, node, device + edge, fields);
    };
  return {
    leave: half(from, to, 'out', 'leave', left),
    enter: half(to, from, 'over', 'enter', entered),
  };
}
