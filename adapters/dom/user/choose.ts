/** `selectOptions` and `deselectOptions`. */
import type { Handle, HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { descendants } from '../html/tree';
import type { Session } from './session';

/** An option's value, its text, or the option itself. */
export type Choice = Handle | HTMLElement | number | string;

/** The options of a `select` or of a listbox. */
export function choicesIn(list: HostNode): HostNode[] {
  return descendants(
    list,
    (node) => node.type === 'option' || getAttribute(node, 'role') === 'option',
  );
}

export function isList(node: HostNode): boolean {
  return node.type === 'select' || getAttribute(node, 'role') === 'listbox';
}

export async function choose(
  session: Session,
  list: HostNode,
  choices: Choice | readonly Choice[],
  selected: boolean,
): Promise<void> {
  const { find, inDropDown, inList, inListbox } = session.rules.choice;
  const inSelect = hasAttribute(list, 'multiple') ? inList : inDropDown;
  const pick = list.type === 'select' ? inSelect : inListbox;
  for (const option of find(list, [choices].flat(), selected)) {
    await pick(session, list, option, selected);
  }
}
