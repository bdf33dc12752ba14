/** A `select` and its options. */
import { closestHost, textOf, type HostNode } from 'furrow';

import { pageOf } from '../page';
import { getAttribute, hasAttribute, integerAttribute } from './attributes';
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

export function selectedOptions(select: HostNode): HostNode[] {
  return pageOf(select).selectedOptions(select);
}
