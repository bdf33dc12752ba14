/** Writes nodes as HTML: HTML, "Serializing HTML fragments". */
import type { HostChild, HostNode } from 'furrow';

import { localNameOf } from '../../html/tree';
import { words } from '../../html/words';
import { attributesOf } from './attributes';
import { dataOf, isComment } from './character-data';
import { contentOf, documentOf } from './documents';
import { isHtml } from './namespace';
import { skeleton } from './skeleton';
import { peek } from './state';
import { defaultValueOf } from './value';

export const VOID_TAGS = words(
  'area base br col embed hr img input keygen link meta param source track wbr',
);
const OLD_VOID_TAGS = words('basefont bgsound frame');
const RAW_TEXT_TAGS = words('iframe noembed noframes plaintext script style xmp');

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

/** A browser would run the page's scripts, so there a `noscript` holds text. Elsewhere it holds nodes. */
export function isInPage(node: HostNode): boolean {
  return documentOf(node) === skeleton.document;
}

export function isTemplate(node: HostNode): boolean {
  return node.type === 'template' && isHtml(node);
}

function isVoid(node: HostNode): boolean {
  return (VOID_TAGS.has(node.type) || OLD_VOID_TAGS.has(node.type)) && isHtml(node);
}

function holdsRawText(node: HostNode | null): boolean {
  if (!node) return false;
  const isRaw = RAW_TEXT_TAGS.has(node.type) || (node.type === 'noscript' && isInPage(node));
  return isRaw && isHtml(node);
}

/** A string is markup that is ready. */
type Part = HostChild | string;

function partsInside(node: HostNode): Part[] {
  if (isVoid(node)) return [];
  if (node.type === 'textarea' && isHtml(node)) return [escape(defaultValueOf(node))];
  return (isTemplate(node) ? contentOf(node) : node).children;
}

function startTag(node: HostNode): string {
  const [own, { is }] = [attributesOf(node), peek(node)];
  const attributes = Array.from(
    is && !own.has('is') ? new Map([['is', is], ...own]) : own,
    ([name, value]) => ` ${name}="${escape(value ?? '', /[&"\u00a0]/g)}"`,
  );
  return `<${localNameOf(node)}${attributes.join('')}>`;
}

function print(parts: Part[]): string {
  let html = '';
  const pending = parts.reverse();
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (typeof part === 'string') html += part;
    else if (part.isText) {
      const data = dataOf(part);
      if (isComment(part)) html += `<!--${data}-->`;
      else html += holdsRawText(part.parent) ? data : escape(data);
    } else {
      html += startTag(part);
      if (!isVoid(part)) pending.push(`</${localNameOf(part)}>`);
      for (const inner of partsInside(part).reverse()) pending.push(inner);
    }
  }
  return html;
}

export function innerHtml(node: HostNode): string {
  return print(partsInside(node));
}

export function outerHtml(node: HostChild): string {
  return print([node]);
}
