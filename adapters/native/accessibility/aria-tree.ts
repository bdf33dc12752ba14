/** The accessibility tree of native views, for ARIA snapshots. */
import type { AriaChild, AriaNode, HostChild, HostNode } from 'furrow';

import { inputText } from '../controls';
import { isImage, isText, isTextInput } from '../host-types';
import { propText } from '../prop-text';
import { createHidingCheck } from './hiding';
import { createLabelReader, nameOf } from './name';
import { declaredRole, isAccessibilityElement, withAlias } from './role';
import { isDisabled, rangeOf, statesOf } from './state';

/** The roles that give structure. They count without `accessible`, and their content is no name. */
const CONTAINERS = new Set(
  `alert alertdialog application article banner complementary contentinfo dialog document feed
  figure form grid group list listitem log main menu menubar navigation note radiogroup region
  rowgroup status tabbar table tablist tabpanel toolbar tree treegrid`.split(/\s+/),
);

/** The other values of `role` and `accessibilityRole`, and the two roles that only a snapshot gives. */
const OTHERS = `adjustable button cell checkbox columnheader combobox definition directory
  drawerlayout dropdownlist header heading horizontalscrollview iconmenu image imagebutton img
  keyboardkey link marquee math menuitem meter none option pager presentation progressbar radio row
  rowheader scrollbar scrollview search searchbox separator slider slidingdrawer spinbutton summary
  switch tab term timer togglebutton tooltip treeitem viewgroup webview generic textbox`.split(
  /\s+/,
);

export const ARIA_ROLES = [...CONTAINERS, ...OTHERS];

const NO_ROLE = new Set(['none', 'presentation', 'text']);

export function ariaTreeOf(roots: readonly HostChild[]): AriaChild[] {
  const hiding = createHidingCheck();
  const labelOf = createLabelReader();

  const visit = (node: HostChild): AriaChild[] => {
    if (node.hidden) return [];
    if (node.isText) return [node.text];
    if (hiding(node)) return [];

    const label = labelOf(node);
    const role = roleInTree(node, label);
    if (role) {
      const isNamedByContent = !CONTAINERS.has(role) && !isTextInput(node);
      const name = isNamedByContent ? nameOf(node, labelOf) : (label ?? '');
      return [describe(node, role, name, valueOf(node) ?? node.children.flatMap(visit))];
    }
    // A screen reader says a text's label in place of the text.
    const content =
      label && isText(node) && isAccessibilityElement(node)
        ? [label]
        : node.children.flatMap(visit);
    return isText(node) && node.parent && isText(node.parent) ? content : [' ', ...content, ' '];
  };
  return roots.flatMap(visit);
}

function roleInTree(node: HostNode, label: string | undefined): string | undefined {
  const role = declaredRole(node);
  if (CONTAINERS.has(role)) return role;
  if (!isAccessibilityElement(node)) return undefined;
  if (!NO_ROLE.has(role)) return role;
  if (isTextInput(node)) return 'textbox';
  if (isText(node)) return undefined;
  if (isImage(node)) return label ? 'img' : undefined;
  return label || Object.values(statesOf(node)).some(Boolean) ? 'generic' : undefined;
}

function valueOf(node: HostNode): string[] | undefined {
  if (isTextInput(node)) return [inputText(node)];
  const { text, now } = rangeOf(node);
  const value = text ?? now ?? null;
  return value === null ? undefined : [String(value)];
}

function describe(node: HostNode, role: string, name: string, children: AriaChild[]): AriaNode {
  const { props } = node;
  const { checked = false, ...states } = statesOf(node);
  const placeholder = isTextInput(node) ? propText(props['placeholder']) : undefined;
  return {
    role,
    aliases: withAlias(role),
    name,
    states: {
      ...states,
      checked,
      disabled: isDisabled(node),
      level: Number(props['aria-level']) || undefined,
    },
    properties: { placeholder },
    children,
  };
}
