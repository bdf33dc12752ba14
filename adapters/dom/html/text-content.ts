import { walkHosts, type HostNode } from 'furrow';

import { defaultValueOf } from './value';

/** `textContent`. React DOM writes a textarea's default value as its text. */
export function textContentOf(node: HostNode): string {
  if (node.type === 'textarea') return defaultValueOf(node);

  let text = '';
  walkHosts(node, (child) => {
    if (child.hidden) return false;
    if (child.isText) text += child.text;
    else if (child.type === 'textarea') text += defaultValueOf(child);
    return child.isText || child.type !== 'textarea';
  });
  return text;
}
