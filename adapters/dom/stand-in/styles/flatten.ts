/** Turns nested rules into a flat list of declarations, each with all that decides where it applies. */
import { itemsOf } from '../../html/css-text';
import type { Declared } from '../model/style';
import { isSupported, matchesMedia } from './conditions';
import { TRAILING, type Rule } from './rule';
import { nest, parseSelectors, type Selector } from './selector-list';

/** What a block of declarations has from the rules around it. */
export interface Context {
  readonly selectorText: string;
  /** What `&` stands for. */
  readonly outer: string;
  /** What `@scope … to` adds to each selector. */
  readonly limit: string;
  readonly media: readonly string[];
  /** The full name of its `@layer`, or `''`. */
  readonly layer: string;
  /** Whether a style rule at the top of the sheet holds it. */
  readonly isPlain: boolean;
}

export class Block {
  #selectors: readonly Selector[] | undefined;

  constructor(
    readonly context: Context,
    readonly declarations: readonly Declared[],
  ) {}

  /** Parsed only once a property of the block is asked for. */
  get selectors(): readonly Selector[] {
    return (this.#selectors ??= parseSelectors(this.context.selectorText));
  }
}

export interface Flat {
  readonly blocks: Block[];
  /** The layers that are named, in order. */
  readonly layers: string[];
}

const TOP: Context = {
  selectorText: '',
  outer: '',
  limit: '',
  media: [],
  layer: '',
  isPlain: false,
};

let unnamedLayers = 0;

/** The context inside a rule, or nothing if what is inside never applies. */
type Enter = (prelude: string, around: Context, flat: Flat) => Context | undefined;

const enterStyle: Enter = (prelude, around) => {
  const full = around.outer ? nest(prelude.replaceAll(':scope', '&'), around.outer) : prelude;
  const selectorText = around.limit ? `:is(${full})${around.limit}` : full;
  return { ...around, selectorText, outer: `:is(${full})`, isPlain: around === TOP };
};

const enterLayer: Enter = (prelude, around, flat) => {
  const names = prelude ? itemsOf(prelude) : [`#${(unnamedLayers += 1)}`];
  const layers = names.map((name) => (around.layer ? `${around.layer}.${name}` : name));
  if (around.media.every(matchesMedia)) flat.layers.push(...layers);
  return { ...around, layer: layers[0] ?? '' };
};

const enterScope: Enter = (prelude, around) => {
  const [, start, end] = /^\((.*?)\)(?:\s*to\s*\((.*)\))?$/s.exec(prelude) ?? [];
  if (!start) return undefined;
  const outer = `:where(${around.outer ? nest(start, around.outer) : start})`;
  const stop = end && `:where(${nest(end, outer)})`;
  const limit = around.limit + (stop ? `:not(${stop}, ${stop} *)` : '');
  return { ...around, selectorText: outer, outer, limit };
};

/** `@container` is not here, since nothing has a size. */
const KINDS = new Map<string, Enter>([
  ['', enterStyle],
  [TRAILING, (_, around) => around],
  ['media', (prelude, around) => ({ ...around, media: [...around.media, prelude] })],
  ['supports', (prelude, around) => (isSupported(prelude) ? { ...around } : undefined)],
  ['layer', enterLayer],
  ['scope', enterScope],
]);

export function flatten(rule: Rule, around = TOP, flat: Flat = { blocks: [], layers: [] }): Flat {
  const context = KINDS.get(rule.kind)?.(rule.prelude, around, flat);
  if (!context) return flat;
  // A selector that is not valid takes the nested rules with it. Inside `:is()` it would be forgiven.
  const isParent = rule.kind === '' && Boolean(rule.rules?.length);
  if (isParent && parseSelectors(context.selectorText).length === 0) return flat;
  if (context.selectorText && rule.declarations.length > 0) {
    flat.blocks.push(new Block(context, rule.declarations));
  }
  for (const inner of rule.rules ?? []) flatten(inner, { ...context, isPlain: false }, flat);
  return flat;
}
