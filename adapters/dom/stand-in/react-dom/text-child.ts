import type { HostNode, Props } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { replaceAll } from '../model/insertion';
import { createText } from '../model/skeleton';

/**
 * React DOM writes a lone text child as the element's `textContent`. So a new text also takes the
 * place of whatever the user has typed there, even if the old text node is gone.
 */
export function rewriteTextChild(node: HostNode, previous: Props): void {
  const { children } = node.props;
  if (children === previous['children'] || typeof children !== 'string') return;
  const { firstChild: first } = node;
  const isWritten = first?.isText && !first.next && first.text === children;
  if (isWritten || !hasAttribute(node, 'contenteditable')) return;
  replaceAll(node, children ? createText(children) : null);
}
