import type { HostNode, Props } from 'furrow';

import { remove, replaceAll } from '../../stand-in/model/insertion';
import { isScripted } from '../../stand-in/model/script-nodes';
import { createText } from '../../stand-in/model/skeleton';
import { peek } from '../../stand-in/model/state';

const isText = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

/**
 * React DOM writes a lone text child as the element's `textContent`. So a new text also takes the
 * place of whatever a script or the user has put there, even if the old text node is gone.
 */
export function rewriteTextChild(node: HostNode, previous: Props): void {
  const { children } = node.props;
  if (children === previous['children']) return;
  if (!isText(children)) {
    const isEmptied = isText(previous['children']) && !node.props['dangerouslySetInnerHTML'];
    if (isEmptied) node.children.filter(isScripted).forEach(remove);
    return;
  }
  const text = String(children);
  const { firstChild: first } = node;
  const isWritten = first ? first.isText && !first.next && first.text === text : text === '';
  if (isWritten || node.type === 'textarea' || peek(node).isHoisted) return;
  // React's own node stays if it is there, since a later render may go on to use it.
  const own = node.children.find((child) => child.isText && child.text === text);
  replaceAll(node, own ?? (text ? createText(text) : null));
}
