import type { WaitForOptions } from '../waiting/wait-for';
import type { Finder } from './finder';

type Named<Verb extends string, Key> = Key extends `UNSAFE_${infer Rest}`
  ? `UNSAFE_${Verb}By${Rest}`
  : `${Verb}By${Key & string}`;

/** The element of a query that was told the type of its node: `getByRole<HTMLInputElement>(…)`. */
type Narrowed<Element, Node> = unknown extends Node
  ? Element
  : Element extends { readonly domNode: unknown }
    ? Element & { readonly domNode: Node }
    : Element;

interface Results<Element> {
  get: Element;
  getAll: Element[];
  query: Element | null;
  queryAll: Element[];
  find: Promise<Element>;
  findAll: Promise<Element[]>;
}

type Variant = keyof Results<unknown>;

type Query<Each, Element, Verb extends Variant, Rest extends unknown[]> =
  Each extends Finder<infer Target, infer Options>
    ? <Node = unknown>(
        target: Target,
        options?: Partial<Options>,
        ...rest: Rest
      ) => Results<Narrowed<Element, Node>>[Verb]
    : never;

type Family<All, Element, Verb extends Variant, Rest extends unknown[] = []> = {
  [Key in keyof All as Named<Verb, Key>]: Query<All[Key], Element, Verb, Rest>;
};

/** The six queries of each of a platform's finders. */
export type Queries<All, Element> = Family<All, Element, 'get'> &
  Family<All, Element, 'getAll'> &
  Family<All, Element, 'query'> &
  Family<All, Element, 'queryAll'> &
  Family<All, Element, 'find', [wait?: WaitForOptions]> &
  Family<All, Element, 'findAll', [wait?: WaitForOptions]>;
