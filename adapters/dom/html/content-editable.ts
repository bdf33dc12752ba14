/** The caret of a `contentEditable` element is the document's selection, which editors read and move. */
import type { HostNode } from 'furrow';

import { domNodeOf, pageOf, type Selection, type Span } from '../page';
import { textRunsOf } from './editable-text';

export type Point = [node: Node, offset: number];

/** The document's selection, if it lies in this element. */
function selectionIn(element: Element): globalThis.Selection | undefined {
  const selection = element.ownerDocument.getSelection();
  const isInside =
    selection?.anchorNode &&
    element.contains(selection.anchorNode) &&
    element.contains(selection.focusNode);
  return isInside ? selection : undefined;
}

function offsetOf(element: Element, [node, offset]: Point): number {
  const before = element.ownerDocument.createRange();
  before.setStart(element, 0);
  before.setEnd(node, offset);
  return before.toString().length;
}

function pointAt(host: HostNode, offset: number): Point {
  for (const run of textRunsOf(host)) {
    if (offset <= run.text.length) return [pageOf(host).domNodeOf(run) as Text, offset];
    offset -= run.text.length;
  }
  // An empty editor holds an empty block, such as `<p><br></p>`, and the caret goes inside that.
  let block: Element = domNodeOf(host);
  while (block.firstElementChild?.firstChild) block = block.firstElementChild;
  return [block, 0];
}

export function contentSelectionOf(host: HostNode): Selection {
  const element = domNodeOf(host);
  const selection = selectionIn(element);
  if (!selection) return { start: 0, end: 0, direction: 'none' };
  const anchor = offsetOf(element, [selection.anchorNode as Node, selection.anchorOffset]);
  const caret = offsetOf(element, [selection.focusNode as Node, selection.focusOffset]);
  const direction = caret < anchor ? 'backward' : 'forward';
  return { start: Math.min(anchor, caret), end: Math.max(anchor, caret), direction };
}

/** Several places have the same offset, as in an empty paragraph. If the caret is at one, it stays. */
function isAt(host: HostNode, [start, end]: Span): boolean {
  const present = selectionIn(domNodeOf(host)) && contentSelectionOf(host);
  return present?.start === start && present.end === end;
}

export function selectContent(host: HostNode, { start, end, direction }: Selection): void {
  if (isAt(host, [start, end])) return;
  const [anchor, caret] = direction === 'backward' ? [end, start] : [start, end];
  const selection = domNodeOf(host).ownerDocument.getSelection();
  selection?.setBaseAndExtent(...pointAt(host, anchor), ...pointAt(host, caret));
}

export function replaceContent(host: HostNode, data: string, [start, end]: Span): void {
  selectContent(host, { start, end, direction: 'forward' });
  const { ownerDocument } = domNodeOf(host);
  const selection = ownerDocument.getSelection() as globalThis.Selection;
  const range = selection.getRangeAt(0);
  range.deleteContents();
  if (data === '') return;

  const { startContainer: node, startOffset: offset } = range;
  if (node.nodeType === node.TEXT_NODE) {
    (node as Text).insertData(offset, data);
    selection.collapse(node, offset + data.length);
  } else {
    const text = node.insertBefore(
      ownerDocument.createTextNode(data),
      node.childNodes[offset] ?? null,
    );
    selection.collapse(text, data.length);
  }
}
