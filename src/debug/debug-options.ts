import type { Props } from '../renderer/host-node';

export interface DebugOptions {
  /** Write the text to the console too. Defaults to `true`. */
  log?: boolean;
  /** A line to log above the tree. */
  message?: string;
  /** Print what is inside the element. Defaults to `true`. */
  children?: boolean;
  /** Print host elements. Defaults to `true`. */
  hostElements?: boolean;
  /** Print components. Defaults to `true`. */
  reactElements?: boolean;
  /** Leave out elements whose name matches, with all that is inside them. */
  excludeComponents?: RegExp;
  /** Leave out props whose name matches. */
  excludeProps?: RegExp;
  /** Print these props in place of an element's own. */
  mapProps?: ((props: Props) => Props) | null;
  /** Print props that are `false` or `null`. Defaults to `false`. */
  falsy?: boolean;
  /** Print `key` and `ref`. Defaults to `true`. */
  keyAndRef?: boolean;
  /** Put `true` flags first and handlers last. Defaults to `true`. */
  groupProps?: boolean;
  /** Sort the props of each group. Defaults to `true`. */
  sortProps?: boolean;
  /** How many items of a list or object to print. Defaults to 5. */
  maxLength?: number;
}

/** Unlike `RegExp#test`, this keeps no position between calls of a pattern with the `g` flag. */
export function isExcluded(name: string, pattern: RegExp | undefined): boolean {
  return pattern !== undefined && name.search(pattern) >= 0;
}
