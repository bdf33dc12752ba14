/** Where an event from `fireEvent` lands. */
import { topHosts, type HostNode, type TestNode } from 'furrow';

import { isLocked } from '../controls';
import { isTextInput } from '../host-types';
import { handlerProp, wantsTouch } from './handlers';
import { takesTouches } from './pointer-events';
import { remember } from './remember';

/** What a view reports of its own accord, disabled or not. */
const PASSIVE = new Set(['onLayout', 'onScroll', 'onContentSizeChange']);

/** The events that `pointerEvents` stops. */
const TOUCHES = new Set(['onPress', 'onPressIn', 'onPressOut', 'onLongPress']);

export interface Landing {
  owner: TestNode;
  prop: string;
}

/**
 * Applies an event to its target, and finds the first enabled handler for it, from there up. With
 * `likeDevice`, each control that a device would lock is locked. Without, only an input that is not
 * `editable` is, and a touchable that refuses touches.
 */
export function landEvent(
  start: TestNode,
  event: string,
  payload: unknown,
  likeDevice: boolean,
): Landing | undefined {
  const name = /^on[A-Z]/.test(event)
    ? event
    : `on${event.replace(/^./, (first) => first.toUpperCase())}`;

  // A component stands for the control that it renders.
  const target = likeDevice ? topHosts(start)[0] : start.host;
  let control = target && isControl(target, likeDevice) ? target : undefined;
  if (target && !isLocked(target, likeDevice)) remember(target, name, payload);

  for (let owner: TestNode | null = start; owner; owner = owner.parent) {
    if (owner.host && isControl(owner.host, likeDevice)) control = owner.host;
    const prop = handlerProp(owner.props, name) ?? handlerProp(owner.props, event);
    if (prop && isEnabled(owner, control, name, likeDevice)) return { owner, prop };
  }
  return undefined;
}

function isControl(node: HostNode, likeDevice: boolean): boolean {
  if (isTextInput(node) || node.props['onStartShouldSetResponder']) return true;
  return likeDevice && isLocked(node);
}

/** A component above a control has only passed its handler down, so the control has a say. */
function isEnabled(
  owner: TestNode,
  control: HostNode | undefined,
  name: string,
  likeDevice: boolean,
): boolean {
  const ownerTakesTouches = (): boolean =>
    takesTouches({ props: owner.props, parent: hostAbove(owner) });

  if (!likeDevice) {
    if (control && isTextInput(control)) return PASSIVE.has(name) || !isLocked(control, false);
    return (name !== 'onPress' || ownerTakesTouches()) && !(control && declinesTouch(control));
  }
  if (PASSIVE.has(name)) return true;
  if (control && (isLocked(control) || declinesTouch(control))) return false;
  return !TOUCHES.has(name) || (ownerTakesTouches() && (!control || takesTouches(control)));
}

function declinesTouch(control: HostNode): boolean {
  const answers = [wantsTouch(control, 'Start'), wantsTouch(control, 'Move')];
  return !answers.some(Boolean) && answers.some((answer) => answer !== undefined);
}

function hostAbove({ parent }: TestNode): HostNode | null {
  return parent && (parent.host ?? hostAbove(parent));
}
