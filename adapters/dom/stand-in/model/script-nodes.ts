/**
 * The nodes that a script makes through the DOM. React DOM is such a script: its nodes hold all in
 * their attributes, and show their fibers and props only to Furrow's own API.
 */
import { ForeignLink, hasForeignRoots, sharedState } from '#core';
import { HostNode, type HostChild, type HostText, type Platform, type Props } from 'furrow';

import { holdsStrayPortal } from '../../html/stray-portals';
import { isConnected } from '../../html/tree';
import { standInOf } from './stand-in-of';
import { peek } from './state';

/** The adapter adds itself here, so that nodes which no root of Furrow's made can be asked about. */
export const pagePlatform: Platform = sharedState('dom.platform', () => ({}));

const NO_PROPS: Props = Object.freeze({});

/** As `flags`: the props give no attribute at all. */
export const NO_ATTRIBUTES = -1;

abstract class Scripted {
  readonly isScripted = true;
  parent: HostNode | null = null;
  previous: HostChild | null = null;
  next: HostChild | null = null;
  #link: ForeignLink | undefined;

  get link(): ForeignLink {
    return (this.#link ??= new ForeignLink(standInOf(this as object as HostChild)));
  }

  /** The link, unless it is sure to lead nowhere. */
  protected get linkInUse(): ForeignLink | undefined {
    return this.#link ?? (hasForeignRoots() && this.hasStandIn ? this.link : undefined);
  }

  protected abstract get hasStandIn(): boolean;
}

export class ScriptText extends Scripted implements HostText {
  readonly isText = true;
  readonly platform = pagePlatform;

  constructor(public text: string) {
    super();
  }

  protected get hasStandIn(): boolean {
    return true;
  }

  /** React DOM hides a text by emptying it. */
  get hidden(): boolean {
    return this.text === '' && (this.linkInUse?.isHidden ?? false);
  }
}

export class ScriptNode extends Scripted implements HostNode {
  readonly isText = false;
  firstChild: HostChild | null = null;
  lastChild: HostChild | null = null;
  childElementCount = 0;
  state: unknown = undefined;
  flags = NO_ATTRIBUTES;
  declare readonly children: HostChild[];
  declare insert: HostNode['insert'];

  static {
    // It cannot extend that class, whose fields would hide the getters below.
    for (const name of ['children', 'insert']) {
      const member = Object.getOwnPropertyDescriptor(HostNode.prototype, name);
      Object.defineProperty(this.prototype, name, { ...member });
    }
  }

  constructor(readonly type: string) {
    super();
  }

  protected get hasStandIn(): boolean {
    return !this.type.startsWith('#') && peek(this).standIn !== undefined;
  }

  get fiber(): object | null {
    return this.linkInUse?.fiber ?? null;
  }

  get platform(): Platform {
    return this.linkInUse?.platform ?? pagePlatform;
  }

  get props(): Props {
    return this.linkInUse?.props ?? NO_PROPS;
  }

  /** React DOM hides an element with `display: none`. */
  get hidden(): boolean {
    const mayBe = peek(this).style?.get('display')?.startsWith('none') ?? false;
    return mayBe && (this.linkInUse?.isHidden ?? false);
  }

  get isScreen(): boolean {
    if (this.parent) return false;
    const { host } = peek(this);
    if (host) return isConnected(host);
    return peek(this).isPage ?? (hasForeignRoots() && holdsStrayPortal(peek(this).standIn));
  }
}

/** Whether the node holds all in its own state. Those of Furrow's renderer leave much to their props. */
export function isScripted(node: HostChild): boolean {
  return (node as Partial<ScriptNode>).isScripted === true;
}

/** The props that stand for attributes and state. */
export function givenProps(node: HostNode): Props {
  return isScripted(node) ? NO_PROPS : node.props;
}

/** Whether Furrow's renderer hides the node. It only marks it, where React DOM changes it. */
export function isMarkedHidden(node: HostChild): boolean {
  return !isScripted(node) && node.hidden;
}
