import {
  Element,
  type ElementType,
  type Kind,
  type Props,
  type PropsOf,
  type Queries,
} from 'furrow';

import type { finders } from './queries/finders';

/** Any library can add a host component, so any name is a tag. */
export interface NativeKind extends Kind {
  readonly tags: Record<string, Props>;
  readonly element: NativeElement<this['type'], this['props']>;
}

/** The props of a component or a host element. */
export type InferComponentProps<Type> = PropsOf<NativeKind, Type>;

export interface NativeElement<Type = ElementType, Own = Props> extends Queries<
  typeof finders,
  NativeElement
> {}

/** A handle on a component or a native view. */
export class NativeElement<Type = ElementType, Own = Props> extends Element<
  Type,
  Own,
  NativeKind
> {}
