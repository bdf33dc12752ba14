/** `selectOptions` and `deselectOptions`. */
import {
  bullets,
  errorAtCallSite,
  misuse,
  printTag,
  targetOf,
  type Handle,
  type HostNode,
} from 'furrow';

import { emitChange } from '../events/emit';
import { getAttribute, hasAttribute } from '../html/attributes';
import { isDisabled } from '../html/forms';
import { optionText, optionValue } from '../html/options';
import { descendants } from '../html/tree';
import { toText } from '../html/words';
import { pageOf } from '../page';
import { checkPointerEvents, clickOn, moveTo, pressAndRelease, releaseOver } from './pointer';
import { pause, type Session } from './session';

/** An option's value, its text, or the option itself. */
export type Choice = Handle | HTMLElement | number | string;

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
  const isSelect = list.type === 'select';
  if (!isSelect && getAttribute(list, 'role') !== 'listbox') {
    throw misuse(`\`${caller}\` expects a <select> or a listbox, but got ${printTag(list)}.`);
  }
  if (!isSelect || hasAttribute(list, 'multiple') || (selected && count <= 1)) return;
  throw errorAtCallSite(
    `${printTag(list)} is not \`multiple\`, so it always has one option selected. ` +
      'Pass `selectOptions` the one to select.',
  );
}

function mark(select: HostNode, option: HostNode, selected: boolean): void {
  const page = pageOf(option);
  if (page.isSelected(option) === selected) return;
  page.setSelected(option, selected);
  emitChange(select);
}

export async function choose(
  session: Session,
  list: HostNode,
  choices: Choice | readonly Choice[],
  selected: boolean,
): Promise<void> {
  const caller = selected ? 'selectOptions' : 'deselectOptions';
  const wanted: unknown[] = [choices].flat();
  checkList(list, wanted.length, selected, caller);
  checkPointerEvents(session, list);
  const options = descendants(
    list,
    (node) => node.type === 'option' || getAttribute(node, 'role') === 'option',
  );
  const chosen = wanted.map((choice) => findOption(list, options, choice, caller));

  for (const option of isDisabled(list) ? [] : chosen.filter((node) => !isDisabled(node))) {
    if (list.type !== 'select') {
      if (selected || getAttribute(option, 'aria-selected') === 'true')
        await clickOn(session, option);
      moveTo(session, pageOf(list).body);
    } else if (hasAttribute(list, 'multiple')) {
      moveTo(session, option);
      pressAndRelease(session, option, 1, () => mark(list, option, selected));
    } else {
      await clickOn(session, list);
      await pause(session);
      mark(list, option, true);
      releaseOver(session, list);
    }
    if (option !== chosen.at(-1)) await pause(session);
  }
}
