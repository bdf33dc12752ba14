/** Sends `slotchange`, a microtask after what a slot shows has changed. */
import { sharedState } from '#core';
import { type HostChild, type HostNode, reportFailure } from 'furrow';

import { emit } from '../../events/emit';
import { descendants, rootOf } from '../../html/tree';
import { asScript } from '../../rules';
import type { Follower } from '../model/followers';
import { afterCall } from '../model/reactions';
import { peek, stateOf } from '../model/state';
import { assignedTo, isSlot } from './slots';
import { hostOf } from './trees';

const changed = sharedState('dom.changedSlots', () => new Set<HostNode>());

function sendAll(): void {
  const slots = [...changed];
  changed.clear();
  const fields = { bubbles: true, cancelable: false };
  for (const slot of slots) asScript(() => emit(slot, 'slotchange', fields));
}

function signal(slot: HostNode): void {
  // After the call, so that the observers of the same change come first.
  if (changed.size === 0)
    afterCall(() => void Promise.resolve().then(sendAll).catch(reportFailure));
  changed.add(slot);
}

function reassign(slot: HostNode): void {
  const [before, now] = [peek(slot).assigned ?? [], assignedTo(slot)];
  stateOf(slot).assigned = now;
  if (now.length !== before.length || now.some((node, at) => node !== before[at])) signal(slot);
}

function slotsIn(top: HostChild | undefined): HostNode[] {
  if (!top || top.isText) return [];
  return [...(isSlot(top) ? [top] : []), ...descendants(top, isSlot)];
}

function onChild(parent: HostNode, child: HostChild): void {
  slotsIn(peek(parent).shadow).forEach(reassign);
  const root = rootOf(parent);
  if (!hostOf(root)) return;
  if (isSlot(parent) && !peek(parent).assigned?.length) signal(parent);
  const moved = slotsIn(child);
  if (moved.length > 0) [...slotsIn(root), ...moved].forEach(reassign);
}

function onAttribute(node: HostNode, name: string): void {
  if (name === 'name' && isSlot(node)) slotsIn(rootOf(node)).forEach(reassign);
  if (name !== 'slot' || !node.parent) return;
  const slots = slotsIn(peek(node.parent).shadow);
  const left = slots.filter((slot) => peek(slot).assigned?.includes(node));
  [...left, ...slots].forEach(reassign);
}

export const slotFollower: Follower = {
  name: 'slots',
  onChild,
  watches: (node) => node.type === 'slot' || (!!node.parent && !!peek(node.parent).shadow),
  onAttribute,
};
