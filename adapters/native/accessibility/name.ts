import { closestHost, textOf, walkHosts, type HostNode } from 'furrow';

import { isImage, isText } from '../host-types';
import { propText } from '../prop-text';
import { hidingProp } from './hiding';

export type LabelReader = (node: HostNode) => string | undefined;

/** Makes the function that gives an element's label. It indexes a tree once: it serves one query. */
export function createLabelReader(): LabelReader {
  let byId: Map<unknown, HostNode> | undefined;

  return (node) => {
    const { props } = node;
    const ids = props['aria-labelledby'] ?? props['accessibilityLabelledBy'];
    if (ids) {
      const index = (byId ??= indexIds(node));
      const labels = splitIds(ids).flatMap((id) => index.get(id) ?? []);
      if (labels.length > 0) return labels.map(textOf).join(' ');
    }
    const label = propText(props['aria-label'] ?? props['accessibilityLabel']);
    return label || (props['alt'] && isImage(node) ? propText(props['alt']) : undefined);
  };
}

function splitIds(ids: unknown): unknown[] {
  return typeof ids === 'string' ? ids.split(',').map((id) => id.trim()) : [ids].flat();
}

function indexIds(member: HostNode): Map<unknown, HostNode> {
  const byId = new Map<unknown, HostNode>();
  walkHosts(closestHost(member, ({ parent }) => !parent) ?? member, (node) => {
    if (node.isText) return;
    for (const id of [node.props['id'], node.props['nativeID']]) {
      if (id !== undefined && !byId.has(id)) byId.set(id, node);
    }
  });
  return byId;
}

/** What a screen reader says for an element: its label, else the labels and texts inside it. */
export function nameOf(node: HostNode, labelOf: LabelReader = createLabelReader()): string {
  const ownName = (each: HostNode): string | undefined =>
    labelOf(each) ?? (isText(each) ? textOf(each) : undefined);
  const own = ownName(node);
  if (own !== undefined) return own;

  const parts: string[] = [];
  walkHosts(node, (child) => {
    if (child.isText || child.hidden || hidingProp(child.props)) return false;
    const name = ownName(child);
    if (name) parts.push(name);
    return name === undefined;
  });
  return parts.join(' ');
}
