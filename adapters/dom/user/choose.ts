/** `selectOptions` and `deselectOptions`. */
import type { Handle, HostNode } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { pageOf } from '../page';
import { click, unhover } from './click';
import { findOptions } from './find-options';
import { type Session, step } from './session';
import { signal, signalChange } from './signal';

/** An option's value, its text, or the option itself. */
export type Choice = Handle | HTMLElement | number | string;

/** Selects or deselects one option, as a person does in one kind of list. */
type Pick = (
  session: Session,
  list: HostNode,
  option: HostNode,
  selected: boolean,
) => Promise<void>;

const MOUSE = { pointerId: 1, pointerType: 'mouse' };

function mark(session: Session, select: HostNode, option: HostNode, selected: boolean): void {
  const page = pageOf(option);
  if (page.isSelected(option) === selected) return;
  page.setSelected(option, selected);
  signalChange(session, select);
}

const inListbox: Pick = async (session, list, option, selected) => {
  if (selected || getAttribute(option, 'aria-selected') === 'true') await click(session, option);
  await unhover(session, list);
};

const inList: Pick = (session, list, option, selected) =>
  click(session, option, 1, () => mark(session, list, option, selected));

const inDropDown: Pick = async (session, list, option) => {
  await click(session, list);
  // The second press goes to the list that has dropped down, which is no part of the page.
  await step(session, () => {
    mark(session, list, option, true);
    signal(session, list, 'pointerup', { ...MOUSE, isPrimary: true });
    signal(session, list, 'mouseup');
    signal(session, list, 'click', MOUSE);
  });
};

export async function choose(
  session: Session,
  list: HostNode,
  choices: Choice | readonly Choice[],
  selected: boolean,
): Promise<void> {
  const inSelect = hasAttribute(list, 'multiple') ? inList : inDropDown;
  const pick = list.type === 'select' ? inSelect : inListbox;
  for (const option of findOptions(list, [choices].flat(), selected)) {
    await pick(session, list, option, selected);
  }
}
