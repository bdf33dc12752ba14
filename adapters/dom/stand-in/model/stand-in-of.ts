import type { HostChild, HostNode } from 'furrow';

import { listOf } from '../../html/list';
import { stateOf } from './state';

type Factory = (node: HostChild) => object;

/** Stand-ins send events, whose targets are stand-ins. The adapter closes that circle here. */
let create: Factory;
const texts = new WeakMap<HostChild, object>();

export function createStandInsWith(factory: Factory): void {
  create = factory;
}

/** What a ref or an event's target is for this node: always the same object, made on first use. */
export function standInOf(node: HostNode): HTMLElement;
export function standInOf(node: HostNode | null | undefined): HTMLElement | null;
export function standInOf(node: HostChild): ChildNode;
export function standInOf(node: HostChild | null | undefined): ChildNode | null;
export function standInOf(node: HostChild | null | undefined): object | null {
  if (!node) return null;
  if (!node.isText) return (stateOf(node).standIn ??= create(node));
  if (!texts.has(node)) texts.set(node, create(node));
  return texts.get(node) ?? null;
}

export function standInsOf(nodes: readonly HostNode[]): HTMLElement[] {
  return listOf(nodes.map((node) => standInOf(node)));
}
