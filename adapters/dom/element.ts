import {
  type DispatchOptions,
  Element,
  type ElementType,
  type Kind,
  type Props,
  type PropsOf,
  type Queries,
  type TestNode,
} from 'furrow';
import type { JSX } from 'react';

import {
  defineDomMembers,
  nodeBehind,
  PASS_FOR_NODE,
  SHARE_WITH_NODE,
  type DomMembers,
} from './dom-members';
import type { EventArgument, EventType } from './events/event-options';
import { pageOf } from './page';
import type { DomFinders } from './queries/finders';
import type { ByRoleOptions as AnyRoleOptions, Matcher as AnyMatcher } from './queries/options';

export interface DomKind extends Kind {
  readonly tags: {
    [Tag in keyof JSX.IntrinsicElements]: JSX.IntrinsicElements[Tag] & {
      [data: `data-${string}`]: unknown;
    };
  };
  readonly element: DomElement<this['type'], this['props']>;
}

/** A tag's node. An SVG one also counts as HTML, so that its element is a `DomElement` like any other. */
type DomNodeOf<Type> = [Type] extends [keyof HTMLElementTagNameMap]
  ? HTMLElementTagNameMap[Type]
  : [Type] extends [keyof SVGElementTagNameMap]
    ? SVGElementTagNameMap[Type] & HTMLElement
    : HTMLElement | null;

/** The props of a component or an HTML tag. */
export type InferComponentProps<Type> = PropsOf<DomKind, Type>;

/** Text to look for. A function gets the normalized text, and the element that has it. */
export type Matcher = AnyMatcher<DomElement>;

/** An element must meet all the options that are given. */
export type ByRoleOptions = AnyRoleOptions<DomElement>;

export interface DomElement<Type = ElementType, Own = Props>
  extends Queries<DomFinders<DomElement>, DomElement>, DomMembers<DomElement> {
  /** Calls this host element's handler with an event, and renders what follows. */
  dispatch<Name extends EventType>(
    name: Name,
    event?: EventArgument<Type, Name>,
    options?: DispatchOptions,
  ): this;
  /** `dispatch`, then waits for the handler, and for the fetches and near timeouts that it began. */
  dispatchAndWait<Name extends EventType>(
    name: Name,
    event?: EventArgument<Type, Name>,
    options?: DispatchOptions,
  ): Promise<void>;
}

/** A handle on a component or an HTML element. It also reads like the element's DOM node. */
export class DomElement<Type = ElementType, Own = Props> extends Element<Type, Own, DomKind> {
  static {
    defineDomMembers(this.prototype);
  }

  constructor(locate: () => TestNode) {
    super(locate);
    return new Proxy<this>(this, pageOf(locate()).isReal ? PASS_FOR_NODE : SHARE_WITH_NODE);
  }

  /** The page's node that refs and events get for this element, or for a component its first. */
  get domNode(): DomNodeOf<Type> {
    return nodeBehind(this) as DomNodeOf<Type>;
  }
}
