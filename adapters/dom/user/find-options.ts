/** Finds the options that a test's choices mean. */
import { bullets } from '#core';
import { errorAtCallSite, type HostNode, misuse, printTag, targetOf } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { isDisabled } from '../html/forms';
import { optionText, optionValue } from '../html/options';
import { descendants } from '../html/tree';
import { toText } from '../html/words';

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
  if (list.type !== 'select' && getAttribute(list, 'role') !== 'listbox') {
    throw misuse(`\`${caller}\` expects a <select> or a listbox, but got ${printTag(list)}.`);
  }
  if (list.type !== 'select' || hasAttribute(list, 'multiple') || (selected && count <= 1)) return;
  throw errorAtCallSite(
    `${printTag(list)} is not \`multiple\`, so it always has one option selected. ` +
      'Pass `selectOptions` the one to select.',
  );
}

/** Leaves out what is disabled. It throws if the choices, or the list, do not fit. */
export function findOptions(
  list: HostNode,
  choices: readonly unknown[],
  selected: boolean,
): HostNode[] {
  const caller = selected ? 'selectOptions' : 'deselectOptions';
  checkList(list, choices.length, selected, caller);
  const options = descendants(
    list,
    (node) => node.type === 'option' || getAttribute(node, 'role') === 'option',
  );
  const chosen = choices.map((each) => findOption(list, options, each, caller));
  return isDisabled(list) ? [] : chosen.filter((option) => !isDisabled(option));
}
