/** How user-event picks an option. It sends these events itself, past its own pointer. */
import type { HostNode } from 'furrow';

import { hasAttribute } from '../../dom/html/attributes';
import { domNodeOf, findElement, pageOf } from '../../dom/page';
import { choicesIn, isList } from '../../dom/user/choose';
import { checkMouse, click, unhover } from '../../dom/user/click';
import { canReach } from '../../dom/user/reach';
import type { ChoiceRules } from '../../dom/user/rules';
import { atOnce, pause, type Session } from '../../dom/user/session';
import { signal, signalChange } from '../../dom/user/signal';
import { getConfig } from '../rtl/config';
import { focus, isInDisabled } from './focus';

function refuse(list: HostNode, message: string): never {
  throw getConfig().getElementError(message, domNodeOf(list));
}

function means(choice: unknown, option: HostNode): boolean {
  if (typeof choice === 'object') return findElement(choice) === option;
  const { value } = domNodeOf(option) as { value?: unknown };
  return value === choice || pageOf(option).innerHtml(option) === choice;
}

function find(list: HostNode, choices: readonly unknown[], selected: boolean): HostNode[] {
  const isMultiple = hasAttribute(list, 'multiple');
  if (!selected && !isMultiple) {
    refuse(
      list,
      'Unable to deselect an option in a non-multiple select. ' +
        'Use selectOptions to change the selection instead.',
    );
  }
  const options = choicesIn(list);
  const chosen = choices
    .map(
      (choice) =>
        options.find((option) => means(choice, option)) ??
        refuse(list, `Value "${String(choice)}" not found in options`),
    )
    .filter((option) => !isInDisabled(option));
  if (chosen.length > 0 && !isList(list)) {
    refuse(list, 'Cannot select options on elements that are neither select nor listbox elements');
  }
  if (chosen.length > 1 && list.type === 'select' && !isMultiple) {
    refuse(list, 'Cannot select multiple options on a non-multiple select');
  }
  return chosen;
}

/** Gives the way to send events to an option, or to the list. They are left out if it is out of reach. */
function senderFor(session: Session, list: HostNode, target: HostNode): (types: string) => void {
  const isInReach = canReach(session, target);
  return (types) => {
    for (const type of isInReach ? types.split(' ') : []) {
      signal(session, type.endsWith('enter') ? list : target, type);
    }
  };
}

function mark(session: Session, list: HostNode, option: HostNode, selected: boolean): void {
  pageOf(option).setSelected(option, selected);
  signalChange(session, list);
}

const ARRIVAL = 'pointerover pointerenter mouseover mouseenter';

export const choice: ChoiceRules = {
  find,
  async inListbox(session, _list, option) {
    await click(session, option);
    checkMouse(session);
    await unhover(session, option);
  },
  async inList(session, list, option, selected) {
    atOnce(session, () => {
      const send = senderFor(session, list, option);
      send(`${ARRIVAL} pointermove mousemove pointerdown mousedown`);
      focus(session, list);
      send('pointerup mouseup');
      mark(session, list, option, selected);
      send('click');
    });
    await pause(session);
  },
  async inDropDown(session, list, option) {
    const send = senderFor(session, list, list);
    if (canReach(session, list)) await click(session, list);
    else atOnce(session, () => focus(session, list));
    atOnce(session, () => {
      mark(session, list, option, true);
      send(`${ARRIVAL} pointerup mouseup click`);
    });
    await pause(session);
  },
};
