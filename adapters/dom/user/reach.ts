/** Whether the pointer can reach an element, by its `pointer-events`, its `visibility` and `inert`. */
import { errorAtCallSite, type HostNode, printTag } from 'furrow';

import { inputType } from '../html/input-type';
import { Styles } from '../html/styles';
import { inertBy } from '../html/top-layer';
import { pageOf } from '../page';
import type { Session } from './session';

/** The values of `pointerEventsCheck`. With 1, each element is checked once and for all. */
const NEVER = 0;
const EACH_ACTION = 2;
const EACH_TRIGGER = 4;

/** For each element that was checked: the one that kept the pointer from it, if any did. */
const blockers = new WeakMap<HostNode, HostNode | null>();

function blockerOf({ options, checked }: Session, target: HostNode): HostNode | null {
  const { pointerEventsCheck: level = EACH_ACTION } = options;
  if (level === NEVER) return null;
  const known = blockers.get(target);
  const isStale = (level & (EACH_ACTION | EACH_TRIGGER)) !== 0 && !checked.has(target);
  if (known !== undefined && !isStale) return known;

  const [source = null, value] = new Styles().inherited(target, 'pointer-events') ?? [];
  const blocker = value === 'none' ? source : null;
  checked.add(target);
  blockers.set(target, blocker);
  return blocker;
}

/** To be called before each move, press and release. */
export function beginTrigger({ options, checked }: Session): void {
  if ((options.pointerEventsCheck ?? 0) & EACH_TRIGGER) checked.clear();
}

/** A test may hand files to an input that is hidden behind its label, and may always leave for the body. */
function checkExposed(target: HostNode): void {
  if (target.type === 'body' || target.type === 'html' || inputType(target) === 'file') return;
  const [node, value] = new Styles().inherited(target, 'visibility') ?? [];
  const isConcealed = node && (value === 'hidden' || value === 'collapse');
  const cause = isConcealed ? { node, by: `\`visibility: ${value}\`` } : inertBy(target);
  if (!cause) return;
  throw errorAtCallSite(
    `The pointer cannot reach ${printTag(target)}, because of ${cause.by} on ${printTag(cause.node)}. ` +
      'Pass `pointerEventsCheck: 0` to `userEvent.setup` to act on it anyway.',
  );
}

/** A pointer that is not arriving may let go of, or leave, what has been hidden under it. */
export function checkReach(session: Session, target: HostNode, isArriving = true): void {
  const { options, checked } = session;
  if (isArriving && options.pointerEventsCheck !== NEVER && !checked.has(target))
    checkExposed(target);
  const blocker = blockerOf(session, target);
  if (!blocker) return;
  throw errorAtCallSite(
    `The pointer cannot reach ${printTag(target)}: ${blocker === target ? 'it' : printTag(blocker)} has ` +
      '`pointer-events: none`. Pass `pointerEventsCheck: 0` to `userEvent.setup` to act on it anyway.',
  );
}

/** A hover on what is around the target may bring it into reach. Its own `:hover` comes too late. */
export function bringMouseTo(session: Session, target: HostNode): void {
  const { pointAt } = pageOf(target);
  try {
    checkReach(session, target);
  } catch {
    session.checked.delete(target);
    pointAt(target.parent ?? target);
    checkReach(session, target);
  }
  pointAt(target);
}
