/**
 * A copy of some nodes that no later render changes. Test runners print it as they do real nodes,
 * which they know by `nodeType` and the name of the class. So a stored snapshot of Testing
 * Library's `asFragment()` still matches.
 */
import { childrenAsWritten } from '#core';
import { type HostChild, type HostNode, TestNode } from 'furrow';

import { getAttribute } from './html/attributes';
import { localNameOf } from './html/tree';
import { defaultValueOf } from './html/value';
import { toText } from './html/words';
import { pageOf } from './page';

function frozen(name: string, fields: object): object {
  // A `class` statement would not do: bundlers rename those.
  const prototype = { constructor: { name } };
  return Object.freeze(Object.assign(Object.create(prototype) as object, fields));
}

function copyText(data: string): object {
  return frozen('Text', { nodeType: 3, data });
}

/** Adjacent texts are joined, as they are in Testing Library's copy, which is parsed from HTML. */
function copyChildren(node: HostNode): object[] {
  const parts: (HostChild | string)[] = [];
  const raw = node.props['dangerouslySetInnerHTML'] as { __html?: unknown } | null | undefined;
  if (node.type === 'textarea') parts.push(defaultValueOf(node));
  else if (raw) parts.push(toText(raw.__html ?? ''));
  // React DOM leaves a `title` of several texts empty. Stored snapshots have the texts.
  else if (node.type === 'title' && !node.firstChild) parts.push(textsIn(node.props['children']));
  else parts.push(...childrenAsWritten(TestNode.of(node)));

  const joined: (HostNode | string)[] = [''];
  for (const part of parts) {
    if (typeof part !== 'string' && !part.isText) joined.push(part, '');
    else joined.push(`${joined.pop() as string}${textOf(part)}`);
  }
  return joined
    .filter(Boolean)
    .map((part) => (typeof part === 'string' ? copyText(part) : copyElement(part)));
}

function textsIn(children: unknown): string {
  const isText = (child: unknown): boolean => /^(string|number)$/.test(typeof child);
  return [children].flat(2).filter(isText).join('');
}

function textOf(part: string | { text: string; hidden: boolean }): string {
  if (typeof part === 'string') return part;
  return part.hidden ? '' : part.text;
}

/** The name that a component gave an attribute. None, if React DOM made it up for an action. */
function nameAsWritten(node: HostNode, name: string): string | null {
  const prop = name === 'formaction' ? 'formAction' : name;
  if (/^(form)?action$/.test(name) && typeof node.props[prop] === 'function') return null;
  const isSharedSheet = !node.fiber && /^(style|link)$/.test(node.type);
  return isSharedSheet ? name.replace(/^data-(href|precedence)$/, '$1') : name;
}

function copyElement(node: HostNode): object {
  const page = pageOf(node);
  const style = page.writtenStyle(node);
  const attributes = page
    .attributeNames(node)
    .filter((name) => name !== 'style')
    .map((name) => ({
      name: nameAsWritten(node, name),
      value: getAttribute(node, name.toLowerCase()),
    }))
    .filter(({ name }) => name !== null)
    .concat(style ? { name: 'style', value: style } : []);
  const tagName = localNameOf(node);
  return frozen('HTMLElement', {
    nodeType: 1,
    tagName,
    attributes,
    childNodes: copyChildren(node),
  });
}

export function freezeChildren(node: HostNode): object {
  return frozen('DocumentFragment', { nodeType: 11, childNodes: copyChildren(node) });
}
