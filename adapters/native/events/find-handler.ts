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
    : `on${event.charAt(0).toUpperCase()}${event.slice(1)}`;
  const isControl = (node: HostNode): boolean =>
    isTextInput(node) ||
    Boolean(node.props['onStartShouldSetResponder']) ||
    (likeDevice && isLocked(node));

  // A component stands for the control that it renders.
  const target = likeDevice ? topHosts(start)[0] : start.host;
  let control = target && isControl(target) ? target : undefined;
  if (target && (!control || accepts(control, name, likeDevice))) remember(target, name, payload);

  for (let owner: TestNode | null = start; owner; owner = owner.parent) {
    if (owner.host && isControl(owner.host)) control = owner.host;
    const prop = handlerProp(owner.props, name) ?? handlerProp(owner.props, event);
    if (!prop || (control && !accepts(control, name, likeDevice))) continue;

    const isTouch = likeDevice
      ? TOUCHES.has(name)
      : name === 'onPress' && !(control && isTextInput(control));
    if (!isTouch || takesTouches({ props: owner.props, parent: hostAbove(owner) }))
      return { owner, prop };
  }
  return undefined;
}

/** A component above a disabled control only passed its handler down, so the control decides. */
function accepts(control: HostNode, name: string, likeDevice: boolean): boolean {
  const isInput = isTextInput(control);
  if (PASSIVE.has(name) && (likeDevice || isInput)) return true;
  if (likeDevice && (isLocked(control) || (TOUCHES.has(name) && !takesTouches(control))))
    return false;
  if (isInput) return !isLocked(control, likeDevice);

  const answers = [wantsTouch(control, 'Start'), wantsTouch(control, 'Move')];
  return answers.some(Boolean) || answers.every((answer) => answer === undefined);
}

function hostAbove({ parent }: TestNode): HostNode | null {
  return parent && (parent.host ?? hostAbove(parent));
}
