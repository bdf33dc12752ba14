import type { HostNode } from '../renderer/host-node';
import type { TestNode } from '../tree/test-node';

/** Where one query looks. */
export interface Scope {
  /** The element, root or screen that the query was called on. */
  readonly node: TestNode;
  /** The host nodes in it that pass `test`, in document order. A host element is in its own scope. */
  filter(test: (node: HostNode) => unknown): HostNode[];
  /** Whether this query leaves the node out for being hidden. The engine applies it to all matches. */
  skips(node: HostNode): boolean;
  /** The handle that a test would get for the node. */
  wrap(node: HostNode): unknown;
}

/** One way to find elements. The engine makes `get`, `query`, `find` and their `All` forms of it. */
export interface Finder<Target = never, Options extends object = never> {
  /** Completes "an element with …": `the text "Save"`. */
  describe(target: Target, options: Partial<Options>): string;
  /** Every match in document order, hidden ones included. */
  find(scope: Scope, target: Target, options: Partial<Options>): readonly (HostNode | TestNode)[];
  /** Whether hidden matches are left out, unless the test asks for them. */
  readonly skipsHidden?: boolean;
  /** What to tell of a miss, such as the near matches that are there. */
  hint?(scope: Scope, target: Target, options: Partial<Options>): string | undefined;
}

/** By the end of their queries' names. `UNSAFE_Type` gives `UNSAFE_getByType`. */
export type Finders = Readonly<Record<string, Finder<never, object>>>;

export interface HiddenOptions {
  /** Match elements that are hidden from assistive technology too. */
  includeHiddenElements?: boolean | undefined;
  /** Another name for `includeHiddenElements`. */
  hidden?: boolean | undefined;
}
