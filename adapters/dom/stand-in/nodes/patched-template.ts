import type { HostChild, HostNode } from 'furrow';

import { standInOf } from '../model/stand-in-of';

/** A replacement may hand the child back to the template, which must not start over. */
let isFollowing = false;

/**
 * React DOM adds a child with `appendChild`, and React Aria replaces a template's, to send the child
 * into the content, where no query finds it. So a child that has just been added takes that way too.
 */
export function followTemplatePatch(template: HostNode, child: HostChild): void {
  const element = standInOf(template);
  if (child.parent !== template || isFollowing) return;
  if (!Object.hasOwn(Object.getPrototypeOf(element) as object, 'appendChild')) return;
  isFollowing = true;
  try {
    element.appendChild(standInOf(child));
  } finally {
    isFollowing = false;
  }
}
