import type { WaitForOptions } from '../waiting/wait-for';
import type { Finder } from './finder';

type Named<Variant extends string, Key> = Key extends `UNSAFE_${infer Rest}`
  ? `UNSAFE_${Variant}By${Rest}`
  : `${Variant}By${Key & string}`;

type Query<Each, Result, Rest extends unknown[]> =
  Each extends Finder<infer Target, infer Options>
    ? (target: Target, options?: Partial<Options>, ...rest: Rest) => Result
    : never;

type Family<All, Variant extends string, Result, Rest extends unknown[] = []> = {
  [Key in keyof All as Named<Variant, Key>]: Query<All[Key], Result, Rest>;
};

/** The six queries of each of a platform's finders. */
export type Queries<All, Element> = Family<All, 'get', Element> &
  Family<All, 'getAll', Element[]> &
  Family<All, 'query', Element | null> &
  Family<All, 'queryAll', Element[]> &
  Family<All, 'find', Promise<Element>, [wait?: WaitForOptions]> &
  Family<All, 'findAll', Promise<Element[]>, [wait?: WaitForOptions]>;
