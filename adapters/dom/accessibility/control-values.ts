/** What controls hold, in the types that a test expects: a number field holds a number. */
import type { HostNode, Props } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { isChecked } from '../html/checked';
import { controlsOf } from '../html/forms';
import { inputType, isCheckable } from '../html/input-type';
import { optionText, optionValue, selectedOptions } from '../html/options';
import { valueOf } from '../html/value';
import { words } from '../html/words';
import { rangeOf } from './range';
import { roleOf } from './roles';
import { supports } from './states';

const CONTROLS = words('button input option output select textarea');

export function typedValueOf(node: HostNode): unknown {
  if (node.type === 'select' && hasAttribute(node, 'multiple')) {
    return selectedOptions(node).map(optionValue);
  }
  if (inputType(node) === 'number') return valueOf(node) === '' ? null : Number(valueOf(node));
  if (CONTROLS.has(node.type)) return valueOf(node);
  return supports(roleOf(node), 'valuenow') ? rangeOf(node).now : undefined;
}

export function displayValueOf(node: HostNode): string | string[] | undefined {
  if (node.type === 'select') return selectedOptions(node).map(optionText);
  return node.type === 'input' || node.type === 'textarea' ? valueOf(node) : undefined;
}

/** The value of the controls that share one name. */
function groupValue([first, ...others]: [HostNode, ...HostNode[]]): unknown {
  const group = [first, ...others];
  const areAll = (type: string): boolean => group.every((node) => inputType(node) === type);
  const checkedValues = (): string[] => group.filter(isChecked).map(valueOf);

  if (areAll('radio')) return checkedValues()[0];
  if (areAll('checkbox')) return others.length > 0 ? checkedValues() : isChecked(first);
  if (others.length === 0) return typedValueOf(first);
  const isSent = (node: HostNode): boolean => !isCheckable(node) || isChecked(node);
  return group.filter(isSent).map(valueOf);
}

export function formValuesOf(node: HostNode): Props | undefined {
  if (node.type !== 'form' && node.type !== 'fieldset') return undefined;

  const groups = new Map<string, [HostNode, ...HostNode[]]>();
  for (const control of controlsOf(node)) {
    const name = getAttribute(control, 'name')?.replace(/\[]$/, '');
    if (!name) continue;
    const group = groups.get(name);
    if (group) group.push(control);
    else groups.set(name, [control]);
  }
  return Object.fromEntries([...groups].map(([name, group]) => [name, groupValue(group)]));
}
