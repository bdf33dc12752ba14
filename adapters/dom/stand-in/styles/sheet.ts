import type { HostNode } from 'furrow';

import { parseRules, type Rule } from './rule';

/** Whether this text can be parsed apart from what follows it. */
function isWhole(text: string): boolean {
  const bare = text.replace(/\\[^]|"[^"\n]*"|'[^'\n]*'|\/\*[^]*?\*\//g, '');
  return /(^|\})\s*$/.test(bare) && bare.split('{').length === bare.split('}').length;
}

/** A style sheet. It is parsed when its rules are first read. */
export class Sheet {
  isDisabled = false;
  /** Whether a script has changed the rules, so that they no longer follow from the text. */
  isEdited = false;
  /** Whether the element has changed since, so that it has another sheet now. */
  isOutdated = false;
  #rules: Rule[] | undefined;
  /** The rules of each text node, which the element's next sheet takes over. */
  #pieces: Map<string, Rule[]>;
  #isInPieces = false;

  constructor(
    readonly owner: HostNode | null,
    previous?: Sheet,
  ) {
    this.#pieces = previous && !previous.isEdited ? previous.#pieces : new Map();
  }

  get isParsed(): boolean {
    return this.#rules !== undefined;
  }

  get rules(): Rule[] {
    return (this.#rules ??= this.#parse());
  }

  /** Takes in a text node that has come last, unless that needs a new sheet. */
  append(text: string): boolean {
    if (this.isEdited || !this.#isInPieces || !isWhole(text)) return false;
    const rules = parseRules(text);
    this.#pieces.set(text, rules);
    for (const rule of rules) this.rules.push(rule);
    return true;
  }

  /** styled-components adds a text node for each rule. Only the new ones are parsed. */
  #parse(): Rule[] {
    const texts = this.owner?.children.flatMap((child) => (child.isText ? child.text : [])) ?? [];
    const known = this.#pieces;
    this.#pieces = new Map();
    this.#isInPieces =
      texts.length !== 1 && texts.every((text) => known.has(text) || isWhole(text));
    if (!this.#isInPieces) return parseRules(texts.join(''));
    return texts.flatMap((text) => {
      const rules = (!this.#pieces.has(text) && known.get(text)) || parseRules(text);
      this.#pieces.set(text, rules);
      return rules;
    });
  }
}
