import {
  Element,
  type ElementType,
  type Kind,
  type Props,
  type PropsOf,
  type Queries,
} from 'furrow';
import type { JSX } from 'react';

import type { finders } from './queries/finders';

export interface DomKind extends Kind {
  readonly tags: {
    [Tag in keyof JSX.IntrinsicElements]: JSX.IntrinsicElements[Tag] & {
      [data: `data-${string}`]: unknown;
    };
  };
  readonly element: DomElement<this['type'], this['props']>;
}

/** The props of a component or an HTML tag. */
export type InferComponentProps<Type> = PropsOf<DomKind, Type>;

export interface DomElement<Type = ElementType, Own = Props> extends Queries<
  typeof finders,
  DomElement
> {}

/** A handle on a component or an HTML element. */
export class DomElement<Type = ElementType, Own = Props> extends Element<Type, Own, DomKind> {}
