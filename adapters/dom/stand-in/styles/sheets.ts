/** Which style sheets the document has, and what is in them. */
import { sharedState, type HostChild, type HostNode } from 'furrow';

import { descendants, rootOf } from '../../html/tree';
import { getAttribute } from '../model/attributes';
import { skeleton } from '../model/skeleton';
import { parseRules, type Rule } from './rule';

const state = sharedState('dom.sheets', () => ({
  /** Until a `style` element has been put somewhere, there is nothing to look for. */
  hasSeenStyle: false,
  /** The document's `style` elements, or `null` if they must be looked for again. */
  owners: [] as HostNode[] | null,
  sheets: new WeakMap<HostNode, Sheet>(),
  version: 0,
}));

/** Whether this text can be parsed apart from what follows it. */
function isWhole(text: string): boolean {
  const bare = text.replace(/\\[^]|"[^"\n]*"|'[^'\n]*'|\/\*[^]*?\*\//g, '');
  return /(^|\})\s*$/.test(bare) && bare.split('{').length === bare.split('}').length;
}

export class Sheet {
  isDisabled = false;
  #rules: Rule[] | undefined;
  /** The rules of each text node, which the next sheet of the same element takes over. */
  #pieces: Map<string, Rule[]>;
  /** Whether the element has changed since, so that it has another sheet now. */
  isOutdated = false;
  readonly #texts: string[];

  constructor(
    readonly owner: HostNode | null,
    previous?: Sheet,
  ) {
    this.#texts = owner?.children.flatMap((child) => (child.isText ? child.text : [])) ?? [];
    this.#pieces = previous ? previous.#pieces : new Map();
  }

  /** styled-components adds a text node for each rule. Only the new ones are parsed. */
  get rules(): Rule[] {
    if (this.#rules) return this.#rules;
    const known = this.#pieces;
    const isInPieces =
      this.#texts.length > 1 && this.#texts.every((text) => known.has(text) || isWhole(text));
    this.#pieces = new Map();
    if (!isInPieces) return (this.#rules = parseRules(this.#texts.join('')));
    return (this.#rules = this.#texts.flatMap((text) => {
      const rules = (!this.#pieces.has(text) && known.get(text)) || parseRules(text);
      this.#pieces.set(text, rules);
      return rules;
    }));
  }

  /** Call it when a script has changed the rules. */
  noteEdit(): void {
    this.#pieces.clear();
    state.version += 1;
  }
}

function isInDocument(node: HostNode): boolean {
  return rootOf(node) === skeleton.document;
}

/** The sheet of a `style` element. Only one in the document, and of CSS, has one. */
export function sheetOf(style: HostNode): Sheet | null {
  const isCss = /^(text\/css)?$/i.test(getAttribute(style, 'type') ?? '');
  if (!isCss || !isInDocument(style)) return null;
  let sheet = state.sheets.get(style);
  if (!sheet || sheet.isOutdated) state.sheets.set(style, (sheet = new Sheet(style, sheet)));
  return sheet;
}

const isStyle = (node: HostNode): boolean => node.type === 'style';

/** The document's sheets, in order. */
export function documentSheets(): Sheet[] {
  state.owners ??= descendants(skeleton.document, isStyle);
  return state.owners.flatMap((style) => sheetOf(style) ?? []);
}

/** A number that changes whenever the document's rules may have. It is 0 until there are any. */
export function sheetsVersion(): number {
  return state.version;
}

function outdate(style: HostNode): void {
  const sheet = state.sheets.get(style);
  if (sheet) sheet.isOutdated = true;
  state.version += 1;
}

/** Call it when `child` comes into `parent`, is about to leave it, or gets another text. */
export function noteTreeChange(parent: HostNode, child: HostChild): void {
  if (isStyle(parent)) return outdate(parent);
  if (child.isText) return;
  state.hasSeenStyle ||= isStyle(child);
  if (!state.hasSeenStyle || !(isStyle(child) || child.childElementCount > 0)) return;
  if (!isInDocument(parent)) return;

  for (const style of isStyle(child) ? [child] : descendants(child, isStyle)) {
    state.owners = null;
    outdate(style);
  }
}
