/** Whether the pointer can reach an element, by its `pointer-events`. */
import type { HostNode } from 'furrow';

import { Styles } from '../html/styles';
import type { Session } from './session';

/** How often the pointer checks that an element does not have `pointer-events: none`. */
export enum PointerEventsCheckLevel {
  Never = 0,
  /** Once for each element. */
  EachTarget = 1,
  /** Once for each element in each action. */
  EachApiCall = 2,
  /** At each move, press and release. */
  EachTrigger = 4,
}

const { Never, EachApiCall, EachTrigger } = PointerEventsCheckLevel;

/** For each element that was checked: the one that kept the pointer from it, if any did. */
const blockers = new WeakMap<HostNode, HostNode | null>();

function blockerOf({ options, checked }: Session, target: HostNode): HostNode | null {
  const { pointerEventsCheck: level = EachApiCall } = options;
  if (level === Never) return null;
  const known = blockers.get(target);
  const isStale = (level & (EachApiCall | EachTrigger)) !== 0 && !checked.has(target);
  if (known !== undefined && !isStale) return known;

  const [source = null, value] = new Styles().inherited(target, 'pointer-events') ?? [];
  const blocker = value === 'none' ? source : null;
  checked.add(target);
  blockers.set(target, blocker);
  return blocker;
}

/** To be called before each move, press and release. */
export function beginTrigger({ options, checked }: Session): void {
  if ((options.pointerEventsCheck ?? 0) & EachTrigger) checked.clear();
}

export function canReach(session: Session, target: HostNode): boolean {
  return !blockerOf(session, target);
}

export function checkReach(session: Session, target: HostNode): void {
  const blocker = blockerOf(session, target);
  if (blocker) throw session.rules.pointer.unreachable(target, blocker);
}
