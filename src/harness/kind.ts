/** The types that let one `Element` class give each platform's own tags, props and handles. */
import type { Component, JSXElementConstructor } from 'react';

import type { Props } from '../renderer/host-node';
import type { ElementType } from '../tree/component-type';
import type { AsymmetricMatcher } from '../tree/equality';

/**
 * A platform's types. Extend it with `tags`, and with `element` as the platform's handle for
 * `this['type']` and `this['props']`.
 */
export interface Kind {
  /** The props of each host tag. */
  readonly tags: object;
  readonly element: unknown;
  readonly type: unknown;
  readonly props: unknown;
}

/** What `find` accepts: one of the platform's tags, or a component. */
export type TypeOf<K extends Kind> = (keyof K['tags'] & string) | JSXElementConstructor<never>;

export type PropsOf<K extends Kind, Type> = [Type] extends [keyof K['tags']]
  ? K['tags'][Type]
  : [Type] extends [JSXElementConstructor<infer Own>]
    ? Own
    : Props;

export type ElementOf<K extends Kind, Type = ElementType, Own = PropsOf<K, Type>> = (K & {
  type: Type;
  props: Own;
})['element'];

/** A class's instance. Any other component may be a `memo` or a `lazy` around a class. */
export type InstanceOf<Type> = [Type] extends [new (...args: never) => infer Instance]
  ? Instance
  : [Type] extends [string]
    ? null
    : Component<unknown, unknown> | null;

/** Some of an element's props, each a value or an asymmetric matcher. */
export type PropsPattern<Own> = {
  readonly [Name in keyof Own]?: Own[Name] | AsymmetricMatcher | undefined;
};

/** The props of a component. A platform's own form of this type knows its tags as well. */
export type InferComponentProps<Type> = [Type] extends [JSXElementConstructor<infer Own>]
  ? Own
  : Props;
