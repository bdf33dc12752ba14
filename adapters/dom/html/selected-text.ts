import type { HostNode } from 'furrow';

import { domNodeOf, pageOf } from '../page';
import { isField } from './input-type';

/** The part of the document's selection that lies in an element. */
function overlap(element: HTMLElement): string {
  const selection = element.ownerDocument.getSelection();
  if (!selection?.rangeCount) return '';
  const { startContainer, startOffset, endContainer, endOffset } = selection.getRangeAt(0);
  const part = element.ownerDocument.createRange();
  part.selectNodeContents(element);
  const start = part.comparePoint(startContainer, startOffset);
  const end = part.comparePoint(endContainer, endOffset);
  if (start > 0 || end < 0) return '';
  if (start === 0) part.setStart(startContainer, startOffset);
  if (end === 0) part.setEnd(endContainer, endOffset);
  return part.toString();
}

/** The text that is selected in a field, or in any other element. */
export function selectedTextIn(node: HostNode): string {
  if (!isField(node)) return overlap(domNodeOf(node));
  const { start, end } = pageOf(node).selectionOf(node);
  return pageOf(node).shownText(node).slice(start, end);
}
