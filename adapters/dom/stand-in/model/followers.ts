/**
 * Slots, custom elements and frames must hear of changes to the tree. Each begins to follow them when
 * a file first uses it, so that other files pay only for a look at an empty list.
 */
import { sharedState } from '#core';
import type { HostChild, HostNode } from 'furrow';

import { asOneCall } from './reactions';

export interface Follower {
  readonly name: string;
  /** `child` has come into `parent`, or has left it. */
  readonly onChild: (parent: HostNode, child: HostChild) => void;
  /** Whether it wants to hear of this element's attributes. */
  readonly watches: (node: HostNode) => boolean;
  readonly onAttribute: (node: HostNode, name: string, old: string | null) => void;
  /** The parser or a clone has made this tree. */
  readonly onCreate?: (top: HostChild) => void;
  readonly onAdopt?: (top: HostChild, from: HostNode, to: HostNode) => void;
}

const followers = sharedState('dom.followers', (): Follower[] => []);

export function follow(follower: Follower): void {
  if (!followers.some(({ name }) => name === follower.name)) followers.push(follower);
}

/** Until then there is no shadow tree, custom element or frame. */
export function hasFollowers(): boolean {
  return followers.length > 0;
}

export function isFollowed(node: HostNode): boolean {
  return hasFollowers() && followers.some(({ watches }) => watches(node));
}

export function tellFollowers(tell: (follower: Follower) => void): void {
  if (hasFollowers()) asOneCall(() => followers.forEach(tell));
}

export function tellOfAttribute(node: HostNode, name: string, old: string | null): void {
  tellFollowers(({ watches, onAttribute }) => watches(node) && onAttribute(node, name, old));
}
