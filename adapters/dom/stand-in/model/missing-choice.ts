import type { HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { radioGroup } from '../../html/checked';
import { isChecked } from './checked';
import { mutationCount } from './mutations';

/** Each button of a group has the same answer, so a form of many is checked in linear time. */
const answers = new WeakMap<HostNode, { readonly at: number; readonly isMissing: boolean }>();

/** Whether a checkbox, or the group of a radio button, is required and has nothing checked. */
export function isChoiceMissing(box: HostNode): boolean {
  const known = answers.get(box);
  if (known?.at === mutationCount()) return known.isMissing;

  const group = radioGroup(box);
  const isMissing = group.some((each) => hasAttribute(each, 'required')) && !group.some(isChecked);
  const answer = { at: mutationCount(), isMissing };
  for (const each of group) answers.set(each, answer);
  return isMissing;
}
