import { walkHosts, type HostChild, type HostNode } from 'furrow';

import { defaultValueOf } from './value';

/** `textContent`. React DOM writes a textarea's default value as its text. */
export function textContentOf(node: HostNode): string {
  return textContentWithout(node, (child) => child.hidden);
}

export function textContentWithout(
  node: HostNode,
  isLeftOut: (child: HostChild) => boolean,
): string {
  if (node.type === 'textarea') return defaultValueOf(node);

  let text = '';
  walkHosts(node, (child) => {
    if (isLeftOut(child)) return false;
    if (child.isText) text += child.text;
    else if (child.type === 'textarea') text += defaultValueOf(child);
    return child.isText || child.type !== 'textarea';
  });
  return text;
}
