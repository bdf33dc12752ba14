/** The accessibility tree of a page, as Playwright builds it for an ARIA snapshot. */
import type { AriaChild, AriaNode, HostChild, HostNode } from 'furrow';

import { getAttribute } from '../../html/attributes';
import { inputType } from '../../html/input-type';
import { valueOf } from '../../html/value';
import { words } from '../../html/words';
import { DocumentIndex } from '../document-index';
import { createOmissionCheck, isBlock, isUnshownText } from './layout';
import { Naming, referenced } from './name';
import { snapshotRole } from './role';
import { snapshotStates } from './states';

const NO_VALUE = words('checkbox file radio');

export function ariaTreeOf(roots: readonly HostChild[]): AriaChild[] {
  const index = new DocumentIndex();
  const isOmitted = createOmissionCheck(index);
  /** A node shows once, although `aria-owns` may lead to it again. */
  const visited = new Set<HostChild>();

  /** `holder` is the role of the nearest node above that has one. */
  const visit = (node: HostChild, holder?: string): AriaChild[] => {
    if (visited.has(node)) return [];
    visited.add(node);
    if (node.isText)
      return holder === 'textbox' || isUnshownText(node, index.styles) ? [] : [node.text];
    if (isOmitted(node)) return [];

    const found = snapshotRole(node, index);
    const role = found === 'presentation' ? undefined : found;
    const value = fieldValue(node);
    const inside = [
      ...(value === undefined ? node.children : []),
      ...referenced(node, 'aria-owns', index),
    ];
    const children = inside.flatMap((child) => visit(child, role ?? holder));
    if (!role) return isBlock(node, index.styles) ? [' ', ...children, ' '] : children;

    if (value !== undefined) children.unshift(value);
    const name = new Naming(index, isOmitted).nameOf(node, role);
    const states = snapshotStates(node, role, index);
    return [{ role, name, states, properties: propertiesOf(node, role), children }];
  };
  const isInShown = ({ isText, parent }: HostChild): boolean =>
    !isText || !parent || !isOmitted(parent);
  return roots.filter(isInShown).flatMap((root) => visit(root));
}

function fieldValue(node: HostNode): string | undefined {
  const isInput = node.type === 'input' && !NO_VALUE.has(inputType(node) ?? '');
  return isInput || node.type === 'textarea' ? valueOf(node) : undefined;
}

function propertiesOf(node: HostNode, role: string): AriaNode['properties'] {
  const href = role === 'link' ? getAttribute(node, 'href') : null;
  const placeholder = role === 'textbox' ? getAttribute(node, 'placeholder') : null;
  return {
    url: href?.replace(/^(data:[^,]*,).*/s, '$1…'),
    placeholder: placeholder ?? undefined,
  };
}
