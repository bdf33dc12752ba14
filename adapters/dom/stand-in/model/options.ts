/** Which options of a `select` are selected. */
import type { HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { isDisabled } from '../../html/forms';
import { isDropDown, optionsOf, selectOf } from '../../html/options';
import { givenProps } from './script-nodes';
import { displace, peek, stateOf } from './state';

function isMarked(option: HostNode): boolean {
  const { isOn, isDisplaced } = peek(option);
  return (
    isOn ?? (!isDisplaced && (hasAttribute(option, 'selected') || !!givenProps(option)['selected']))
  );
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
  for (const option of optionsOf(select)) {
    if (wanted.has(option)) stateOf(option).isOn = true;
    else displace(option);
  }
  stateOf(select).isBlank = !chosen.some(Boolean);
}

export function setSelected(option: HostNode, selected: boolean): void {
  const select = selectOf(option);
  if (select && selected && !hasAttribute(select, 'multiple')) selectOnly(select, [option]);
  else stateOf(option).isOn = selected;
}

/** An option that nobody has set follows its attribute, and then takes over a `select` of one choice. */
export function followSelectedAttribute(option: HostNode): void {
  if (option.type !== 'option' || peek(option).isOn !== undefined) return;
  stateOf(option).isDisplaced = false;
  const select = selectOf(option);
  if (!select || hasAttribute(select, 'multiple')) return;
  stateOf(select).isBlank = false;
  if (!isMarked(option)) return;
  for (const other of optionsOf(select)) if (other !== option) displace(other);
}
