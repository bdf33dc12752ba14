import { sharedState } from '#core';
import type { HostChild, HostNode } from 'furrow';

import { pageList } from '../../html/list';
import { stateOf } from './state';

type Factory = (node: HostChild) => object;

/**
 * Stand-ins send events, whose targets are stand-ins. The platform closes that circle here. After
 * `jest.resetModules()` the first copy's classes are still the globals, so its factory stays too.
 */
const shared = sharedState('dom.standIns', () => ({
  create: undefined as Factory | undefined,
  ofTexts: new WeakMap<HostChild, object>(),
}));

export function createStandInsWith(factory: Factory): void {
  shared.create ??= factory;
}

export function bindStandIn(node: HostChild, standIn: object): void {
  if (node.isText) shared.ofTexts.set(node, standIn);
  else stateOf(node).standIn = standIn;
}

/** What a ref or an event's target is for this node: always the same object, made on first use. */
export function standInOf(node: HostNode): HTMLElement;
export function standInOf(node: HostNode | null | undefined): HTMLElement | null;
export function standInOf(node: HostChild): ChildNode;
export function standInOf(node: HostChild | null | undefined): ChildNode | null;
export function standInOf(node: HostChild | null | undefined): object | null {
  if (!node) return null;
  const create = shared.create as Factory;
  if (node.isText) return shared.ofTexts.get(node) ?? create(node);
  return (stateOf(node).standIn ??= create(node));
}

export function standInsOf(nodes: readonly HostNode[]): HTMLElement[] {
  return pageList(nodes.map((node) => standInOf(node)));
}
