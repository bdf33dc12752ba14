/** How a person picks an option. */
import { bullets } from '#core';
import { errorAtCallSite, type HostNode, misuse, printTag, targetOf } from 'furrow';

import { getAttribute, hasAttribute } from '../../html/attributes';
import { isDisabled } from '../../html/forms';
import { optionText, optionValue } from '../../html/options';
import { toText } from '../../html/words';
import { pageOf } from '../../page';
import { choicesIn, isList } from '../choose';
import { click, unhover } from '../click';
import type { ChoiceRules } from '../rules';
import { step, type Session } from '../session';
import { signal, signalChange } from '../signal';

const MOUSE = { pointerId: 1, pointerType: 'mouse' };

function squeeze(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

function describeOption(option: HostNode): string {
  const [value, text] = [optionValue(option), optionText(option)].map((part) =>
    JSON.stringify(part),
  );
  return value === text ? `${text}` : `${text} (value ${value})`;
}

function findOption(
  list: HostNode,
  options: HostNode[],
  choice: unknown,
  caller: string,
): HostNode {
  const given = typeof choice === 'object' && choice ? targetOf(choice, caller) : undefined;
  const text = toText(choice);
  const found = given
    ? options.find((option) => option === given)
    : (options.find((option) => optionValue(option) === text) ??
      options.find((option) => squeeze(optionText(option)) === squeeze(text)));
  if (found) return found;

  throw errorAtCallSite(
    `Value ${given ? printTag(given) : JSON.stringify(text)} not found in options: ${printTag(list)} has no such option. ` +
      (options.length > 0
        ? `Its options are:\n${bullets(options, describeOption)}`
        : 'It has none at all.'),
  );
}

function checkList(list: HostNode, count: number, selected: boolean, caller: string): void {
  if (!isList(list)) {
    throw misuse(`\`${caller}\` expects a <select> or a listbox, but got ${printTag(list)}.`);
  }
  if (list.type !== 'select' || hasAttribute(list, 'multiple') || (selected && count <= 1)) return;
  throw errorAtCallSite(
    `${printTag(list)} is not \`multiple\`, so it always has one option selected. ` +
      'Pass `selectOptions` the one to select.',
  );
}

function mark(session: Session, select: HostNode, option: HostNode, selected: boolean): void {
  const page = pageOf(option);
  if (page.isSelected(option) === selected) return;
  page.setSelected(option, selected);
  signalChange(session, select);
}

export const choice: ChoiceRules = {
  find(list, choices, selected) {
    const caller = selected ? 'selectOptions' : 'deselectOptions';
    checkList(list, choices.length, selected, caller);
    const options = choicesIn(list);
    const chosen = choices.map((each) => findOption(list, options, each, caller));
    return isDisabled(list) ? [] : chosen.filter((option) => !isDisabled(option));
  },
  async inListbox(session, list, option, selected) {
    if (selected || getAttribute(option, 'aria-selected') === 'true') await click(session, option);
    await unhover(session, list);
  },
  inList: (session, list, option, selected) =>
    click(session, option, 1, () => mark(session, list, option, selected)),
  async inDropDown(session, list, option) {
    await click(session, list);
    // The second press goes to the list that has dropped down, which is no part of the page.
    await step(session, () => {
      mark(session, list, option, true);
      signal(session, list, 'pointerup', { ...MOUSE, isPrimary: true });
      signal(session, list, 'mouseup');
      signal(session, list, 'click', MOUSE);
    });
  },
};
