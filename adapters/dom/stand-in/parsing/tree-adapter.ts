/** Has parse5 build the page's own nodes. They are plain data: no script runs, and nothing is fetched. */
import { detach } from '#core';
import type { HostChild, HostNode, HostText } from 'furrow';
import type { Token, TreeAdapter, TreeAdapterTypeMap } from 'parse5';

import { isElement, localNameOf } from '../../html/tree';
import { attributesOf, getAttribute, setAttribute } from '../model/attributes';
import { createComment, dataOf, isComment } from '../model/character-data';
import { contentOf } from '../model/documents';
import { createElement, namespaceOf } from '../model/namespace';
import { createNode, createText } from '../model/skeleton';
import { stateOf } from '../model/state';

export type Nodes = TreeAdapterTypeMap<
  HostChild,
  HostNode,
  HostChild,
  HostNode,
  HostNode,
  HostNode,
  HostText,
  HostText,
  HostNode,
  never
>;

type Adapter = TreeAdapter<Nodes>;
type Mode = ReturnType<Adapter['getDocumentMode']>;

const modes = new WeakMap<HostNode, Mode>();

function addAttributes(node: HostNode, attributes: Token.Attribute[]): void {
  for (const { prefix, name, value } of attributes) {
    const qualified = prefix ? `${prefix}:${name}` : name;
    if (getAttribute(node, qualified.toLowerCase()) === null) setAttribute(node, qualified, value);
  }
}

function isText(node: HostChild | null): node is HostText {
  return node !== null && node.isText && !isComment(node);
}

function insertText(parent: HostNode, text: string, next: HostChild | null = null): void {
  const previous = next ? next.previous : parent.lastChild;
  if (isText(previous)) previous.text += text;
  else parent.insert(createText(text), next);
}

const nothing = (): undefined => undefined;
const noText = (): string => '';

export const treeAdapter: Adapter = {
  createDocument: () => createNode('#document'),
  createDocumentFragment: () => createNode('#document-fragment'),
  createElement(tag, namespace, attributes) {
    const node = createElement(tag, namespace);
    addAttributes(node, attributes);
    stateOf(node).is = attributes.find(({ name }) => name === 'is')?.value;
    return node;
  },
  createCommentNode: createComment,
  createTextNode: createText,

  appendChild: (parent, child) => parent.insert(child),
  insertBefore: (parent, child, next) => parent.insert(child, next),
  detachNode: detach,
  insertText,
  insertTextBefore: insertText,
  adoptAttributes: addAttributes,
  // A template makes its content when that is first asked for.
  setTemplateContent: nothing,
  getTemplateContent: contentOf,
  setDocumentMode: (document, mode) => void modes.set(document, mode),
  getDocumentMode: (document) => modes.get(document) ?? ('no-quirks' as Mode),

  getFirstChild: (node) => node.firstChild,
  getChildNodes: (node) => node.children,
  getParentNode: (node) => node.parent,
  getAttrList: (node) =>
    Array.from(attributesOf(node), ([name, value]) => ({ name, value: value ?? '' })),
  getTagName: localNameOf,
  getNamespaceURI: (node) => namespaceOf(node) as ReturnType<Adapter['getNamespaceURI']>,
  getTextNodeContent: dataOf,
  getCommentNodeContent: dataOf,
  isTextNode: isText,
  isCommentNode: (node): node is HostText => isComment(node),
  isElementNode: isElement,

  // The page has no node for a doctype, and keeps no places in the source.
  isDocumentTypeNode: (_node): _node is never => false,
  setDocumentType: nothing,
  getDocumentTypeNodeName: noText,
  getDocumentTypeNodePublicId: noText,
  getDocumentTypeNodeSystemId: noText,
  getNodeSourceCodeLocation: nothing,
  setNodeSourceCodeLocation: nothing,
  updateNodeSourceCodeLocation: nothing,
};
