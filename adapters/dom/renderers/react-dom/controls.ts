/** What React DOM does to a controlled input after a change, for a change that it did not see. */
import type { HostNode } from 'furrow';

import { radioGroup } from '../../html/checked';
import { holdsValue, isCheckable } from '../../html/input-type';
import { optionsOf, optionValue } from '../../html/options';
import { toText } from '../../html/words';
import { domNodeOf, pageOf } from '../../page';

function restoreSelect(select: HostNode, value: unknown): void {
  const page = pageOf(select);
  if (!select.props['multiple']) return page.setValue(select, toText(value));
  const values = new Set([value].flat().map(toText));
  for (const option of optionsOf(select)) page.setSelected(option, values.has(optionValue(option)));
}

export function restoreControl(control: HostNode): void {
  for (const node of radioGroup(control)) {
    const element = domNodeOf(node) as HTMLInputElement;
    const { value = null, checked = null } = node.props;
    if (isCheckable(node)) element.checked = Boolean(checked ?? element.checked);
    else if (node.type === 'select' && value !== null) restoreSelect(node, value);
    // Also with no prop, so that React DOM takes note of the value that the field has now.
    else if (holdsValue(node)) element.value = toText(value ?? element.value);
  }
}
