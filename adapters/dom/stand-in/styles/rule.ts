/** The rules of a style sheet, as plain data. */
import type { ChildNode } from 'postcss';
import type safeParse from 'postcss-safe-parser';

import type { Declared } from '../model/style';

export interface Rule {
  /** An at-rule's name, such as `media`, or `''` for a style rule. */
  readonly kind: string;
  /** The selectors, or what follows the at-rule's name. */
  prelude: string;
  declarations: Declared[];
  /** `null` for an at-rule with no block. */
  readonly rules: Rule[] | null;
}

/** The kind of the declarations that follow a nested rule. They come after it in the cascade. */
export const TRAILING = 'declarations';

function convert(nodes: readonly ChildNode[], into: Rule): Rule {
  let holder = into;
  for (const node of nodes) {
    if (node.type === 'comment') continue;
    if (node.type === 'decl') {
      // postcss takes the `*` or `_` of a hack for old browsers off the name. A browser drops it all.
      if (/[*_]$/.test(node.raws.before ?? '')) continue;
      if (into.rules?.length && into.rules.at(-1) !== holder) {
        into.rules.push((holder = createRule(TRAILING, '')));
      }
      const name = node.prop.startsWith('--') ? node.prop : node.prop.toLowerCase();
      holder.declarations.push({ name, value: node.value.trim(), isImportant: !!node.important });
      continue;
    }
    const rule =
      node.type === 'rule'
        ? createRule('', node.selector)
        : createRule(node.name.toLowerCase() || 'unnamed', node.params);
    into.rules?.push(node.nodes ? convert(node.nodes, rule) : { ...rule, rules: null });
  }
  return into;
}

function createRule(kind: string, prelude: string): Rule {
  return { kind, prelude: prelude.trim(), declarations: [], rules: [] };
}

/** Like a browser, it passes over what is not CSS. */
export function parseRules(text: string): Rule[] {
  if (text.trim() === '') return [];
  // Required late: most test files have no style sheet.
  const parse = require('postcss-safe-parser') as typeof safeParse;
  const { rules } = convert(parse(text).nodes as ChildNode[], createRule('', ''));
  return rules?.filter(({ kind }) => kind !== TRAILING && kind !== 'charset') ?? [];
}
