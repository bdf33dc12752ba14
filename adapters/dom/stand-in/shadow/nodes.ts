import type { HostChild } from 'furrow';

import { HOST } from '../../page';
import { innerHtml } from '../model/markup';
import { standInOf } from '../model/stand-in-of';
import { peek } from '../model/state';
import { StandInFragment } from '../nodes/document';
import { StandInHtmlElement } from '../nodes/html-element';
import { reflect } from '../nodes/reflect';
import { isHost } from '../nodes/target';
import { setInnerHtml } from '../parsing/fragment';
import { focusedIn } from './active-element';
import { assignedTo, flattened } from './slots';
import { hostOf } from './trees';

export class StandInShadowRoot extends StandInFragment {
  constructor(...given: ConstructorParameters<typeof StandInFragment>) {
    if (!isHost(given[0])) throw new TypeError('Illegal constructor. Use `attachShadow`.');
    super(...given);
  }

  get mode(): ShadowRootMode {
    return peek(this[HOST]).isClosed ? 'closed' : 'open';
  }

  get host(): HTMLElement | null {
    return standInOf(hostOf(this[HOST]));
  }

  get activeElement(): HTMLElement | null {
    return standInOf(focusedIn(this[HOST]));
  }

  get innerHTML(): string {
    return innerHtml(this[HOST]);
  }

  set innerHTML(html: string | null) {
    setInnerHtml(this[HOST], html === null ? '' : String(html), hostOf(this[HOST]));
  }
}

function shownBy(slot: StandInSlot, options: AssignedNodesOptions | undefined): HostChild[] {
  return (options?.flatten ? flattened : assignedTo)(slot[HOST]);
}

export class StandInSlot extends StandInHtmlElement {
  static {
    reflect(this.prototype, { texts: 'name' });
  }

  assignedNodes(options?: AssignedNodesOptions): Node[] {
    return shownBy(this, options).map((node) => standInOf(node));
  }

  assignedElements(options?: AssignedNodesOptions): Node[] {
    return shownBy(this, options).flatMap((node) => (node.isText ? [] : [standInOf(node)]));
  }
}
