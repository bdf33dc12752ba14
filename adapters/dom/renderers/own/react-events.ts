/** React DOM's listeners on a root: which handlers a native event leads to. */
import { containersAbove, transitionCount } from '#core';
import { closestHost, eventPath, type HostNode, type Props } from 'furrow';

import { kindOf, propOf } from '../../events/event-types';
import { bubbleStops, captureStops, stopsFor, visit, type Stop } from '../../events/handlers';
import type { Delegation } from '../../events/renderer-hooks';
import { charCodeOf, SyntheticEvent } from '../../events/synthetic-event';
import { holdsValue, inputType, isCheckable, isField } from '../../html/input-type';
import { words } from '../../html/words';
import { findElement } from '../../page';
import { isScripted } from '../../stand-in/model/script-nodes';
import { leaveControl, track } from './controls';
import { passively } from '../../stand-in/events/listeners';
import { focusedNode } from '../../stand-in/model/skeleton';
import { standInOf } from '../../stand-in/model/stand-in-of';
import { stateOf } from '../../stand-in/model/state';
import { selectionOf } from '../../stand-in/model/value';
import { restoreAfterEvent } from './controlled';
import { runFormAction } from './form-action';
import { isListenedFor } from './listened-for';

/** The host nodes that an event passes in React's tree, from its target up. */
type Path = readonly [HostNode, ...HostNode[]];

/** React makes its events of these names from other native events. */
const DERIVED = words(
  'beforeinput blur change focus mouseenter mouseleave pointerenter pointerleave select',
);
/** React's listeners for these cannot prevent scrolling. */
const PASSIVE = words('touchmove touchstart wheel');
const RENAMED: Record<string, string | undefined> = { focusin: 'focus', focusout: 'blur' };

/** React's path from a node. A node that a script made counts as the nearest that React did. */
export function reactPath(node: HostNode | null): Path | undefined {
  const target = closestHost(node, (above) => !isScripted(above));
  return target?.type ? (eventPath(target) as [HostNode]) : undefined;
}

function passOn(path: Path, event: Event, phase: typeof bubbleStops): void {
  const type = RENAMED[event.type] ?? event.type;
  const prop = propOf(type);
  if (!prop || DERIVED.has(event.type)) return;
  if (type === 'keypress' && charCodeOf(event) === 0) return;
  if (type === 'click' && (event as MouseEvent).button === 2) return;
  const run = (): void => visit(phase(path, prop), () => new SyntheticEvent(type, event));
  if (PASSIVE.has(type)) passively(event, run);
  else run();
}

function derive(path: Path, event: Event, type: string, fields?: Props): void {
  const prop = propOf(type) ?? type;
  const stops = [...captureStops(path, prop), ...bubbleStops(path, prop)];
  visit(stops, () => new SyntheticEvent(type, event, fields));
}

/** `onMouseEnter`, `onMouseLeave` and their pointer twins, from the pointer's moves over and out. */
function cross(path: Path, event: Event): void {
  const [, device, way] = /^(mouse|pointer)(over|out)$/.exec(event.type) ?? [];
  if (!way) return;
  const other = findElement((event as MouseEvent).relatedTarget);
  const otherPath: readonly HostNode[] = reactPath(other) ?? [];
  // A move between two of React's nodes is handled whole when it leaves the first.
  if (way === 'over' && otherPath.length > 0) return;

  const [from, to] = way === 'out' ? [path, otherPath] : [[], path];
  const send = (type: string, own: readonly HostNode[], rest: readonly HostNode[]): void => {
    const stops: Stop[] = stopsFor(
      own.filter((node) => !rest.includes(node)),
      propOf(type) ?? type,
    );
    const fields = { target: standInOf(own[0]), relatedTarget: standInOf(rest[0]) };
    visit(
      type.endsWith('enter') ? stops.reverse() : stops,
      () => new SyntheticEvent(type, event, fields),
    );
  };
  send(`${device}leave`, from, to);
  send(`${device}enter`, to, from);
}

function isChange(node: HostNode, type: string): boolean {
  if (isCheckable(node)) return type === 'click' && track(node);
  if (holdsValue(node)) return (type === 'input' || type === 'change') && track(node);
  const isPicker = node.type === 'select' || inputType(node) === 'file' || node.type.includes('-');
  return isPicker && type === 'change';
}

const SELECTING = words('contextmenu dragend keydown keyup mouseup');

/** `onSelect`: the selection in the focused field is not the one that was last reported. */
function reportSelection(event: Event): void {
  const field = focusedNode();
  const path = field && isField(field) && reactPath(field);
  if (!path) return;

  const state = stateOf(field);
  if (event.type === 'focusin') state.reportedSelection = undefined;
  if (!SELECTING.has(event.type)) return;

  const { start, end } = selectionOf(field);
  const selection = `${start}-${end}`;
  if (selection === state.reportedSelection) return;
  state.reportedSelection = selection;
  derive(path, event, 'select', { target: standInOf(field) });
}

function onCapture(path: Path, event: Event): void {
  passOn(path, event, captureStops);
}

function onBubble(path: Path, event: Event): void {
  const [target] = path;
  const transitions = transitionCount();
  // Decided first: a click handler that sets `checked` does not take the change away.
  const hasChanged = isChange(target, event.type);
  if (hasChanged) restoreAfterEvent(target);
  if (event.type === 'focusout') leaveControl(target);

  if (isListenedFor(event.type, target)) passOn(path, event, bubbleStops);
  cross(path, event);
  if (hasChanged) derive(path, event, 'change');
  reportSelection(event);
  const isTyping = event.type === 'beforeinput' && (event as InputEvent).data;
  if (isTyping) derive(path, event, event.type);
  if (event.type === 'submit') runFormAction(target, event, transitionCount() > transitions);
}

/** React listens on the container of each root and portal. A script may have moved a node out of them. */
function listenerFor(path: Path, route: readonly HostNode[]): HostNode | undefined {
  const holder = path.find((node, index) => node.parent !== path[index + 1])?.parent;
  if (holder?.type === '') return holder;
  return containersAbove(path[0]).find((container) => container && route.includes(container));
}

export function delegationFor(route: readonly HostNode[], event: Event): Delegation | undefined {
  const [target, top] = [route[0] as HostNode, route.at(-1) as HostNode];
  const isRemoved = !isScripted(top) && top.type !== '';
  const path = isRemoved ? undefined : reactPath(target);
  const container = path && listenerFor(path, route);
  if (!path || !container) return undefined;
  return {
    // For the events that never bubble, it listens on the target itself.
    at: { capture: container, bubble: kindOf(event.type).bubbles ? container : target },
    capture: () => onCapture(path, event),
    bubble: () => onBubble(path, event),
  };
}
