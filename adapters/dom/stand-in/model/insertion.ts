/** How a script changes the tree: DOM, "Mutation algorithms". */
import { detach } from '#core';
import type { HostChild, HostNode } from 'furrow';

import { isElement } from '../../html/tree';
import { refusal } from '../checks/refusal';
import { encloses } from '../shadow/trees';
import { isComment } from './character-data';
import { adopted, documentOf } from './documents';
import { hasFollowers, tellFollowers } from './followers';
import { asOneMutation } from './mutations';
import { asOneCall } from './reactions';
import { focusedNode, setFocusedNode } from './skeleton';
import { standInOf } from './stand-in-of';

function isFragment(node: HostChild): node is HostNode {
  return !node.isText && node.type === '#document-fragment';
}

/** The wording is jsdom's, since tests and error boundaries match on it. */
const NOT_A_CHILD = {
  insert: 'The child can not be found in the parent.',
  remove: 'The node to be removed is not a child of this node.',
};

/** Throws unless the node to remove, or to insert before, is where the caller thinks it is. */
export function checkChild(parent: HostChild, child: HostChild, to: 'insert' | 'remove'): void {
  if (child.parent !== parent) throw new DOMException(NOT_A_CHILD[to], 'NotFoundError');
}

function misplaced(words: string, advice?: string): Error {
  return refusal('HierarchyRequestError', words, advice);
}

/** A document holds one element, and no text. `leaving` is the child that the node replaces. */
function checkInDocument(document: HostNode, node: HostChild, leaving?: HostChild): void {
  const isText = (each: HostChild): boolean => each.isText && !isComment(each);
  if (isText(node)) throw misplaced("#text node can't be inserted in #document parent.");
  const added = isFragment(node) ? node.children : [node];
  const all = [...added, ...document.children.filter((child) => child !== leaving)];
  if (!added.some(isText) && all.filter(isElement).length < 2) return;
  throw misplaced(`Invalid insertion of ${standInOf(node).nodeName} node in #document node.`);
}

export function checkInsertion(
  parent: HostNode,
  node: HostChild,
  sibling: HostChild | null,
  leaving?: HostChild,
): void {
  if (!node.isText && encloses(node, parent)) {
    const advice = 'Cannot put a node inside itself, or inside one of its descendants.';
    throw misplaced('The operation would yield an incorrect node tree.', advice);
  }
  if (sibling) checkChild(parent, sibling, 'insert');
  if (!node.isText && node.type === '#document') {
    throw misplaced("#document node can't be inserted in parent node.");
  }
  if (parent.type === '#document') checkInDocument(parent, node, leaving);
}

/** A node that leaves its place loses the focus, with no event, even if it is put back at once. */
export function remove(node: HostChild): void {
  if (!node.parent) return;
  const focused = focusedNode();
  if (focused && encloses(node, focused)) setFocusedNode(null);
  const document = documentOf(node);
  asOneCall(() => {
    detach(node);
    adopted(node, document);
  });
}

/** Takes a node out of its place, and gives it to a document. */
export function adopt(node: HostChild, to: HostNode): void {
  const from = documentOf(node);
  asOneCall(() => {
    remove(node);
    adopted(node, to);
    if (from !== to) tellFollowers(({ onAdopt }) => onAdopt?.(node, from, to));
  });
}

/** Takes a node out of its place to be inserted. A fragment gives up its children. */
function take(node: HostChild, parent: HostNode): HostChild[] {
  if (hasFollowers()) adopt(node, documentOf(parent));
  if (!isFragment(node)) {
    remove(node);
    return [node];
  }
  const removed = node.children;
  const mutation = { target: node, added: [], removed, previous: null, next: null };
  asOneMutation(mutation, () => removed.forEach(remove));
  return removed;
}

function splice(
  target: HostNode,
  removed: readonly HostChild[],
  added: readonly HostChild[],
  next: HostChild | null,
): void {
  const first = removed[0] ?? next;
  const previous = first ? first.previous : target.lastChild;
  asOneMutation({ target, added, removed, previous, next }, () => {
    removed.forEach(remove);
    for (const node of added) target.insert(node, next);
  });
}

export function insert(parent: HostNode, node: HostChild, sibling: HostChild | null): void {
  asOneCall(() => {
    checkInsertion(parent, node, sibling);
    const next = sibling === node ? node.next : sibling;
    splice(parent, [], take(node, parent), next);
  });
}

export function replace(parent: HostNode, old: HostChild, node: HostChild): void {
  asOneCall(() => {
    checkInsertion(parent, node, old, old);
    const next = old.next === node ? node.next : old.next;
    const added = take(node, parent);
    splice(parent, old.parent ? [old] : [], added, next);
  });
}

/** Puts `node`, or nothing, in place of all the children. */
export function replaceAll(parent: HostNode, node: HostChild | null): void {
  asOneCall(() => {
    if (node) checkInsertion(parent, node, null);
    const added = node ? take(node, parent) : [];
    splice(parent, parent.children, added, null);
  });
}
