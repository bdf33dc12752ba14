import type { HiddenOptions, TextMatch, TextMatchOptions } from 'furrow';

/** Text to look for. A function gets the normalized text, and the element that has it. */
export type Matcher<Handle = never> = TextMatch<Handle>;

export interface SelectorOptions extends TextMatchOptions {
  /** Match only elements that this CSS selector matches. */
  selector?: string | undefined;
}

export interface ByTextOptions extends SelectorOptions {
  /** A selector for elements to pass over, or `false` for none. Defaults to `script, style`. */
  ignore?: string | false | undefined;
}

/** An element must meet all the options that are given. */
export interface ByRoleOptions<Handle = never> extends HiddenOptions, TextMatchOptions {
  /** The accessible name: what a screen reader calls the element. */
  name?: Matcher<Handle> | undefined;
  /** The accessible description, as from `aria-describedby`. */
  description?: Matcher<Handle> | undefined;
  /** The level of a heading, or the `aria-level` of an item in a tree, a list or a grid. */
  level?: number | undefined;
  checked?: boolean | 'mixed' | undefined;
  selected?: boolean | undefined;
  pressed?: boolean | 'mixed' | undefined;
  expanded?: boolean | undefined;
  /** The value of `aria-current`, such as `'page'`. An element with none has `false`. */
  current?: boolean | string | undefined;
  busy?: boolean | undefined;
  /** The value and limits of a slider, a number field, a meter or a progress bar. */
  value?: { min?: number; max?: number; now?: number; text?: Matcher<Handle> } | undefined;
  /** Match any word of a `role` attribute, not only the one that a browser takes. */
  queryFallbacks?: boolean | undefined;
}
