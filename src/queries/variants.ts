import { errorAtCallSite, missError, misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { catchUp } from '../renderer/perform';
import { explainingOverflow } from '../renderer/too-deep';
import type { TestNode } from '../tree/test-node';
import { waitFor, type WaitForOptions } from '../waiting/wait-for';
import type { Finder, Finders } from './finder';
import { Search } from './search';

/** How queries present themselves: the handles that they give, and the wording of their errors. */
export interface Face {
  wrap: (node: TestNode) => unknown;
  miss: (search: Search) => string;
  multiple: (search: Search) => string;
  /** How `findBy…` waits, if not by `waitFor`. */
  wait?: (query: () => unknown, options: WaitForOptions) => Promise<unknown>;
}

/** `this` is passed on to `scopeOf`, so that one set of queries can serve a whole class. */
export type Query = (
  this: unknown,
  target: unknown,
  options?: object,
  wait?: WaitForOptions,
) => unknown;

interface Variant {
  isMany: boolean;
  isRequired: boolean;
  waits?: boolean;
}

const VARIANTS: Record<string, Variant> = {
  get: { isMany: false, isRequired: true },
  getAll: { isMany: true, isRequired: true },
  query: { isMany: false, isRequired: false },
  queryAll: { isMany: true, isRequired: false },
  find: { isMany: false, isRequired: true, waits: true },
  findAll: { isMany: true, isRequired: true, waits: true },
};

/** Each variant of each finder, by name. */
export function createQueries(
  finders: Finders,
  face: Face,
  scopeOf: (receiver: unknown) => TestNode,
): Record<string, Query> {
  const queries: Record<string, Query> = {};
  for (const [key, finder] of Object.entries(finders)) {
    const [, prefix = '', by] = /^(UNSAFE_)?(.*)$/.exec(key) ?? [];
    for (const [verb, variant] of Object.entries(VARIANTS)) {
      const name = `${prefix}${verb}By${by}`;
      queries[name] = createQuery(name, finder as Finder<unknown, object>, variant, face, scopeOf);
    }
  }
  return queries;
}

function createQuery(
  name: string,
  finder: Finder<unknown, object>,
  { isMany, isRequired, waits }: Variant,
  face: Face,
  scopeOf: (receiver: unknown) => TestNode,
): Query {
  return function query(target, options = {}, wait) {
    checkArguments(name, target, options);
    const run = (): unknown => {
      catchUp();
      const search = explainingOverflow(
        () => new Search(scopeOf(this), finder, target, options, face.wrap),
      );
      const { matches } = search;
      if (matches.length === 0 && isRequired) throw missError(face.miss(search));
      if (isMany) return matches.map(face.wrap);
      if (matches.length > 1) throw errorAtCallSite(face.multiple(search));
      return matches[0] ? face.wrap(matches[0]) : null;
    };
    if (!waits) return run();

    // A missing scope will not come by waiting.
    scopeOf(this);
    // Older suites give the timeout among the query's own options.
    const { timeout, interval } = options as WaitForOptions;
    return (face.wait ?? waitFor)(run, { timeout, interval, ...wait });
  };
}

function checkArguments(name: string, target: unknown, options: unknown): void {
  if (target === undefined || target === null) {
    throw misuse(`\`${name}\` needs something to look for, but got ${target}.`);
  }
  if (typeof options !== 'object' || options === null || options instanceof RegExp) {
    throw misuse(
      `\`${name}\` expects an object of options second, but got ${describeValue(options)}.`,
    );
  }
}
