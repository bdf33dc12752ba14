import { detach, HostNode, type HostChild, type Platform } from './host-node';

/** Tags that React leaves in place when it empties the body for a root. */
const KEPT_IN_BODY = new Set(['link', 'script', 'style']);

/**
 * The container of a root that renders into a node of the test's own. It holds the root's fiber, and
 * passes the children on. So that node stays what it is, with its tag and its place.
 */
export class Outlet extends HostNode {
  constructor(
    readonly target: HostNode,
    platform: Platform,
    fiber: object | null = null,
  ) {
    super('', {}, platform, fiber);
  }

  override insert(child: HostChild, sibling?: HostChild | null): void {
    this.target.insert(child, sibling);
  }

  /** A root's first content takes the place of what was there. */
  clear(): void {
    const isBody = this.target.type === 'body';
    for (const child of this.target.children) {
      if (child.isText || !isBody || !KEPT_IN_BODY.has(child.type)) detach(child);
    }
  }
}
