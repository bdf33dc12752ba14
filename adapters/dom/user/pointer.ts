import { closestHost, errorAtCallSite, printTag, type HostNode, type Props } from 'furrow';

import { send } from '../events/emit';
import { createNativeEvent } from '../events/native-event';
import { isFocusable } from '../html/focusable';
import { isDisabledControl } from '../html/forms';
import { Styles } from '../html/styles';
import { ancestry, contains, isConnected, isElement } from '../html/tree';
import { domNodeOf, pageOf } from '../page';
import { selectByClicks } from './caret';
import { modifiers, pause, type Session } from './session';

const DEVICES = ['pointer', 'mouse'] as const;
const POINTER = { pointerId: 1, pointerType: 'mouse', isPrimary: true };

function signal(session: Session, target: HostNode, type: string, fields?: Props): boolean {
  const device = type.startsWith('pointer') ? POINTER : undefined;
  return send(target, createNativeEvent(type, { ...modifiers(session), ...device, ...fields }));
}

export function checkPointerEvents({ options }: Session, target: HostNode): void {
  const [source, value] = new Styles().inherited(target, 'pointer-events') ?? [];
  if (!source || value !== 'none' || options.pointerEventsCheck === 0) return;
  const owner = source === target ? 'it' : printTag(source);
  throw errorAtCallSite(
    `The pointer cannot reach ${printTag(target)}: ${owner} has \`pointer-events: none\`. ` +
      'Pass `pointerEventsCheck: 0` to `userEvent.setup` to act on it anyway.',
  );
}

export function moveTo(session: Session, next: HostNode): void {
  const { pointer } = session.devices;
  const previous = pointer && isConnected(pointer) ? pointer : pageOf(next).body;
  session.devices.pointer = next;
  if (pointer === next) return;

  const cross = (target: HostNode, other: HostNode, way: string, edge: string): void => {
    const fields = { relatedTarget: domNodeOf(other) };
    const crossed = ancestry(target).filter((node) => isElement(node) && !contains(node, other));
    if (edge === 'enter') crossed.reverse();
    for (const device of DEVICES) {
      signal(session, target, device + way, fields);
      for (const node of crossed) signal(session, node, device + edge, fields);
    }
  };
  if (previous !== next) {
    cross(previous, next, 'out', 'leave');
    cross(next, previous, 'over', 'enter');
  }
  for (const device of DEVICES) signal(session, next, `${device}move`);
}

/**
 * One press and release of the main button; `detail` counts the clicks in a row. `onRelease` is what
 * the element does between `mouseup` and `click`.
 */
export function pressAndRelease(
  session: Session,
  target: HostNode,
  detail = 1,
  onRelease?: () => void,
): void {
  const isLive = (): boolean => !closestHost(target, isDisabledControl);

  // Preventing `pointerdown` holds back the mouse events, but not the click.
  const hasMouse = signal(session, target, 'pointerdown', { buttons: 1 });
  if (hasMouse && (!isLive() || signal(session, target, 'mousedown', { buttons: 1, detail }))) {
    session.devices.clicked = target;
    const receiver = closestHost(target, isFocusable);
    if (receiver) selectByClicks(receiver, detail);
    // An element that its own handler removed cannot pass the focus on.
    if (isConnected(target)) pageOf(target).moveFocus(receiver);
  }

  signal(session, target, 'pointerup');
  if (!isLive()) return;
  if (hasMouse) signal(session, target, 'mouseup', { detail });
  onRelease?.();
  signal(session, target, 'click', { detail });
  if (detail === 2) signal(session, target, 'dblclick', { detail });
}

export async function clickOn(session: Session, target: HostNode, clicks = 1): Promise<void> {
  checkPointerEvents(session, target);
  if (session.options.skipHover) session.devices.pointer = target;
  else moveTo(session, target);

  for (let detail = 1; detail <= clicks; detail += 1) {
    await pause(session);
    pressAndRelease(session, target, detail);
  }
}

/** The end of a click whose press went to something outside the page, such as a drop-down's list. */
export function releaseOver(session: Session, target: HostNode): void {
  signal(session, target, 'pointerup');
  signal(session, target, 'mouseup');
  signal(session, target, 'click');
}
