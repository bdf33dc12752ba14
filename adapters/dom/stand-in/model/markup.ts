/** Writes nodes as HTML. Nothing reads HTML back. */
import type { HostChild, HostNode } from 'furrow';

import { localNameOf } from '../../html/tree';
import { toText, words } from '../../html/words';
import { attributeNames, getAttribute } from './attributes';
import { isComment } from './character-data';
import { peek } from './state';

const VOID_TAGS = words('area base br col embed hr img input link meta source track wbr');

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};

function escape(text: string, special = /[&<>\u00a0]/g): string {
  return text.replace(special, (character) => ENTITIES[character] ?? character);
}

export function innerHtml(node: HostNode): string {
  const raw = node.props['dangerouslySetInnerHTML'] as { __html?: unknown } | null | undefined;
  if (raw) return toText(raw.__html ?? '');
  const { defaultText } = peek(node);
  if (defaultText !== undefined) return escape(defaultText);
  return node.children.map(outerHtml).join('');
}

export function outerHtml(node: HostChild): string {
  if (isComment(node)) return `<!--${node.comment}-->`;
  if (node.isText) return node.hidden ? '' : escape(node.text);

  const tag = localNameOf(node);
  const attributes = attributeNames(node).map(
    (name) => ` ${name}="${escape(getAttribute(node, name.toLowerCase()) ?? '', /[&"\u00a0]/g)}"`,
  );
  const open = `<${tag}${attributes.join('')}>`;
  return VOID_TAGS.has(tag) ? open : `${open}${innerHtml(node)}</${tag}>`;
}
