/** Copies and compares nodes. A copy is a script's node: it has attributes, and no props. */
import type { HostChild, HostNode } from 'furrow';

import { isElement, localNameOf } from '../../html/tree';
import { hostOf } from '../shadow/trees';
import { attributesOf, setAttribute } from './attributes';
import { createComment, dataOf, isComment } from './character-data';
import { adopted, contentOf, documentOf } from './documents';
import { tellFollowers } from './followers';
import { createElement, namespaceOf } from './namespace';
import { createNode, createText } from './skeleton';
import { peek, stateOf } from './state';

function copyOne(node: HostChild): HostChild {
  if (node.isText) return (isComment(node) ? createComment : createText)(dataOf(node));
  if (!isElement(node)) return createNode((node as HostNode).type);

  const copy = createElement(localNameOf(node), namespaceOf(node));
  stateOf(copy).is = peek(node).is;
  for (const [name, value] of attributesOf(node)) setAttribute(copy, name, value);
  // A field's text and a box's state go with it. An option's being selected does not.
  const { text, defaultText, isOn, isDisplaced, indeterminate } = peek(node);
  if (node.type !== 'option')
    Object.assign(stateOf(copy), { text, defaultText, isOn, isDisplaced, indeterminate });
  return copy;
}

export function clone(
  original: HostChild,
  deep: boolean,
  document = documentOf(original),
): HostChild {
  if (hostOf(original))
    throw new DOMException('A shadow root cannot be copied.', 'NotSupportedError');
  const top = adopted(copyOne(original), document);
  const pending: [from: HostChild, to: HostChild][] = deep ? [[original, top]] : [];
  for (const [from, to] of pending) {
    if (from.isText || to.isText) continue;
    if (peek(from).content) pending.push([contentOf(from), contentOf(to)]);
    for (const child of from.children) {
      const copy = copyOne(child);
      to.insert(copy);
      pending.push([child, copy]);
    }
  }
  tellFollowers(({ onCreate }) => onCreate?.(top));
  return top;
}

/** All that `isEqualNode` compares of one node, apart from its children. */
function signatureOf(node: HostChild): string {
  if (node.isText) return JSON.stringify([isComment(node), dataOf(node)]);
  const attributes = [...attributesOf(node)].sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify([
    localNameOf(node),
    namespaceOf(node),
    attributes,
    peek(node).defaultText ?? '',
  ]);
}

export function areEqual(first: HostChild, second: HostChild): boolean {
  const pending: [HostChild, HostChild | undefined][] = [[first, second]];
  for (const [one, other] of pending) {
    if (!other || signatureOf(one) !== signatureOf(other)) return false;
    if (one.isText || other.isText) continue;
    const [own, others] = [one.children, other.children];
    if (own.length !== others.length) return false;
    own.forEach((child, index) => pending.push([child, others[index]]));
  }
  return true;
}
