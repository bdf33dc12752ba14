/** Which options of a `select` are selected. */
import type { HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { isDisabled } from '../../html/forms';
import { isDropDown, optionsOf, selectOf } from '../../html/options';
import { givenProps } from './script-nodes';
import { peek, stateOf } from './state';

function isMarked(option: HostNode): boolean {
  return (
    peek(option).isOn ?? (hasAttribute(option, 'selected') || !!givenProps(option)['selected'])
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
  for (const option of optionsOf(select)) stateOf(option).isOn = wanted.has(option);
  stateOf(select).isBlank = !chosen.some(Boolean);
}

export function setSelected(option: HostNode, selected: boolean): void {
  const select = selectOf(option);
  if (select && selected && !hasAttribute(select, 'multiple')) selectOnly(select, [option]);
  else stateOf(option).isOn = selected;
}
