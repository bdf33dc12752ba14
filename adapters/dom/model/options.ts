/** A `select` and its options. */
import { closestHost, textOf, type HostNode } from 'furrow';

import { getAttribute, hasAttribute, integerAttribute } from './attributes';
import { isDisabled } from './forms';
import { peek, stateOf } from './state';
import { descendants } from './tree';

export function optionsOf(select: HostNode): HostNode[] {
  return descendants(select, (node) => node.type === 'option');
}

export function selectOf(option: HostNode): HostNode | null {
  return closestHost(option, (above) => above.type === 'select');
}

export function optionText(option: HostNode): string {
  return textOf(option)
    .replace(/[\t\n\f\r ]+/g, ' ')
    .replace(/^ | $/g, '');
}

export function optionValue(option: HostNode): string {
  return getAttribute(option, 'value') ?? optionText(option);
}

/** Whether the select shows one line, and so always has an option selected. */
export function isDropDown(select: HostNode): boolean {
  return !hasAttribute(select, 'multiple') && (integerAttribute(select, 'size') ?? 1) <= 1;
}

function isMarked(option: HostNode): boolean {
  return peek(option).isOn ?? (hasAttribute(option, 'selected') || !!option.props['selected']);
}

export function selectedOptions(select: HostNode): HostNode[] {
  const options = optionsOf(select);
  const marked = options.filter(isMarked);
  if (hasAttribute(select, 'multiple')) return marked;
  if (marked.length > 0 || !isDropDown(select) || peek(select).isBlank) return marked.slice(-1);

  const first = options.find((option) => !isDisabled(option));
  return first ? [first] : [];
}

/** An option's `selected`. */
export function isSelected(option: HostNode): boolean {
  const select = selectOf(option);
  if (!select || hasAttribute(select, 'multiple')) return isMarked(option);
  return selectedOptions(select)[0] === option;
}

/** Selects exactly these options. With none, even a drop-down goes blank. */
export function selectOnly(select: HostNode, chosen: readonly (HostNode | undefined)[]): void {
  const wanted = new Set(chosen);
  for (const option of optionsOf(select)) stateOf(option).isOn = wanted.has(option);
  stateOf(select).isBlank = !chosen.some(Boolean);
}

export function setSelected(option: HostNode, selected: boolean): void {
  const select = selectOf(option);
  if (select && selected && !hasAttribute(select, 'multiple')) selectOnly(select, [option]);
  else stateOf(option).isOn = selected;
}
