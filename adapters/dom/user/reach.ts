/** Whether the pointer can reach an element, by its `pointer-events`. */
import { errorAtCallSite, type HostNode, printTag } from 'furrow';

import { Styles } from '../html/styles';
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

export function checkReach(session: Session, target: HostNode): void {
  const blocker = blockerOf(session, target);
  if (!blocker) return;
  throw errorAtCallSite(
    `The pointer cannot reach ${printTag(target)}: ${blocker === target ? 'it' : printTag(blocker)} has ` +
      '`pointer-events: none`. Pass `pointerEventsCheck: 0` to `userEvent.setup` to act on it anyway.',
  );
}
