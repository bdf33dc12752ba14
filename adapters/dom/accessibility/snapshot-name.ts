/** An element's name in an ARIA snapshot: that of the queries, with what Playwright adds to it. */
import type { HostNode } from 'furrow';

import { getAttribute } from '../html/attributes';
import { displayOf } from '../html/display';
import { inputType } from '../html/input-type';
import type { Styles } from '../html/styles';
import { words } from '../html/words';
import type { DocumentIndex } from './document-index';
import { nameOf } from './names';

/** WAI-ARIA, "Roles which cannot be named". */
const NAMELESS =
  words(`caption code definition deletion emphasis generic iframe insertion mark paragraph
  strong subscript superscript term time`);

const TAKES_PLACEHOLDER = words('email number password search tel text url');

export function isBlock(node: HostNode, styles: Styles): boolean {
  return node.type === 'br' || displayOf(node, styles) !== 'inline';
}

export function snapshotName(node: HostNode, role: string, index: DocumentIndex): string {
  if (NAMELESS.has(role)) return '';
  const name = nameOf(node, index);
  if (name) return name;
  const type = node.type === 'textarea' ? 'text' : (inputType(node) ?? '');
  if (type === 'file') return 'Choose File';
  return (TAKES_PLACEHOLDER.has(type) && getAttribute(node, 'placeholder')) || '';
}
