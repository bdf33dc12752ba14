/** RNTL's `UNSAFE_` queries are react-test-renderer's searches: shallow for one, deep for all. */
import { format } from 'pretty-format-30';

import { catchUp } from '#core';
import { type ElementType, errorAtCallSite, type Props, type TestNode } from 'furrow';

type Family<By extends string, Target> = Record<`UNSAFE_getBy${By}`, (target: Target) => TestNode> &
  Record<`UNSAFE_queryBy${By}`, (target: Target) => TestNode | null> &
  Record<`UNSAFE_${'get' | 'query'}AllBy${By}`, (target: Target) => TestNode[]>;

export type UnsafeQueries = Family<'Type', ElementType> & Family<'Props', Props>;

function family(by: 'Type' | 'Props', miss: (target: unknown) => string): object {
  function queryAll(this: TestNode, target: never): TestNode[] {
    catchUp();
    return this[`findAllBy${by}`](target);
  }
  function get(this: TestNode, target: never): TestNode {
    catchUp();
    return this[`findBy${by}`](target);
  }

  return {
    [`UNSAFE_getBy${by}`]: get,
    [`UNSAFE_queryAllBy${by}`]: queryAll,
    [`UNSAFE_queryBy${by}`](this: TestNode, target: never): TestNode | null {
      return queryAll.call(this, target).length > 0 ? get.call(this, target) : null;
    },
    [`UNSAFE_getAllBy${by}`](this: TestNode, target: never): TestNode[] {
      const found = queryAll.call(this, target);
      if (found.length > 0) return found;
      throw errorAtCallSite(miss(target));
    },
  };
}

export const unsafeQueries = {
  ...family('Type', () => 'No instances found'),
  ...family('Props', (props) => `No instances found with props:\n${format(props)}`),
};
