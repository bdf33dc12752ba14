/** What React DOM 19 takes to the head, and where it puts it there. */
import { detach } from '#core';
import { type HostNode, onCleanup, type Props } from 'furrow';

import { isElement } from '../../html/tree';
import { getAttribute, setAttribute } from '../../stand-in/model/attributes';
import { clone } from '../../stand-in/model/clone';
import { namespaceInside, Namespace } from '../../stand-in/model/namespace';
import { createText, pagePart } from '../../stand-in/model/skeleton';
import { stateOf } from '../../stand-in/model/state';

const isText = (value: unknown): boolean => typeof value === 'string';
const isAddress = (value: unknown): boolean => isText(value) && value !== '';
const isWatched = ({ onLoad, onError }: Props): boolean => Boolean(onLoad || onError);

const HOISTED: Record<string, ((props: Props) => boolean) | undefined> = {
  meta: () => true,
  title: () => true,
  style: ({ href, precedence }) => isAddress(href) && isText(precedence),
  script: (props) => Boolean(props['async']) && isAddress(props['src']) && !isWatched(props),
  link(props) {
    const { rel, href, precedence, disabled = null } = props;
    if (!isText(rel) || !isAddress(href) || isWatched(props)) return false;
    return rel !== 'stylesheet' || (isText(precedence) && disabled === null);
  },
};

export function isHoisted(type: string, props: Props, typesAbove: readonly string[]): boolean {
  if ((props['itemProp'] ?? null) !== null) return false;
  return namespaceInside(typesAbove) !== Namespace.Svg && (HOISTED[type]?.(props) ?? false);
}

/** React DOM writes such an element's child only if that is one text. */
export function writeHoistedText(node: HostNode, previous?: Props): void {
  const { children } = node.props;
  if (children === previous?.['children']) return;
  const text = /^(string|number|bigint)$/.test(typeof children) ? String(children) : '';
  if (!text && node.props['dangerouslySetInnerHTML']) return;
  node.children.forEach(detach);
  if (text) node.insert(createText(text));
}

const inHead = (): HostNode[] => pagePart('head').children.filter(isElement);

/** A sheet goes after the last of its precedence, or of any. The first goes before all else. */
function placeSheet(sheet: HostNode, precedence: string): void {
  const sheets = inHead().filter((node) => getAttribute(node, 'data-precedence') !== null);
  const last =
    sheets.findLast((node) => getAttribute(node, 'data-precedence') === precedence) ??
    sheets.at(-1);
  pagePart('head').insert(sheet, last ? last.next : pagePart('head').firstChild);
}

/** A sheet or a script is there once, however many render it, and stays when they have gone. */
function share(node: HostNode): void {
  const { href, src, precedence } = node.props as Record<string, string>;
  const key = node.type === 'style' ? 'data-href' : node.type === 'link' ? 'href' : 'src';
  const address = node.type === 'script' ? src : href;
  const isSame = (other: HostNode): boolean =>
    other.type === node.type &&
    getAttribute(other, key) === address &&
    getAttribute(other, 'rel') === getAttribute(node, 'rel');
  if (inHead().some(isSame)) return;

  const copy = clone(node, true) as HostNode;
  if (node.type === 'script') return pagePart('head').insert(copy);
  setAttribute(copy, 'precedence', null);
  if (node.type === 'style') setAttribute(copy, 'href', null);
  setAttribute(copy, key, address ?? '');
  setAttribute(copy, 'data-precedence', precedence ?? '');
  placeSheet(copy, precedence ?? '');
  // It would style the next test.
  onCleanup(() => detach(copy));
}

export function hoist(node: HostNode): void {
  stateOf(node).isHoisted = true;
  writeHoistedText(node);
  const isSheet = node.type === 'style' || node.props['rel'] === 'stylesheet';
  if (isSheet || node.type === 'script') return share(node);
  // The document's title is its first, so the latest goes before the others.
  const next = node.type === 'title' ? inHead().find(({ type }) => type === 'title') : null;
  if (next !== node) pagePart('head').insert(node, next);
}
