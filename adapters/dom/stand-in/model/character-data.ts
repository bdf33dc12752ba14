import { HostText, type HostChild } from 'furrow';

import { pagePlatform } from './script-nodes';

/** A comment is a text that is always hidden and empty, so whatever reads the tree passes over it. */
interface HostComment extends HostText {
  comment: string;
}

export function createComment(comment: string): HostText {
  return Object.assign(new HostText('', pagePlatform), { hidden: true, comment });
}

export function isComment(node: HostChild): node is HostComment {
  return 'comment' in node;
}

/** The `data` of a text or a comment. React DOM hides a text by emptying it. */
export function dataOf(node: HostText): string {
  if (isComment(node)) return node.comment;
  return (node as HostText).hidden ? '' : (node as HostText).text;
}

export function setData(node: HostText, data: string): void {
  const old = dataOf(node);
  Object.assign(node, isComment(node) ? { comment: data } : { text: data });
  node.platform.onTextChange?.(node, old);
}
