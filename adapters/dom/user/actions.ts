/** The user's actions. Each checks its arguments before it sends anything. */
import type { HostNode } from 'furrow';

import { actionTarget } from '../events/action-target';
import { isDisabled } from '../html/forms';
import { selectBetween } from './caret';
import { choose, type Choice } from './choose';
import { clear } from './clear';
import { click, hover, restOn, unhover } from './click';
import { copy, paste } from './clipboard';
import { drag } from './drag';
import { hasText } from './edit';
import { play, readKeys, releaseAll } from './keyboard';
import type { TypeOptions } from './options';
import { pointer } from './pointer-script';
import { checkReach } from './reach';
import type { Session } from './session';
import { upload } from './upload';

async function type(session: Session, target: HostNode, text: unknown): Promise<void> {
  const options: TypeOptions = session.options;
  const strokes = readKeys(session, text, 'type');
  if (isDisabled(target)) return;

  if (!options.skipClick) await click(session, target);
  const { initialSelectionStart: start, initialSelectionEnd: end } = options;
  if (start !== undefined && hasText(target)) selectBetween(target, start, end);
  await play(session, strokes);
  if (!options.skipAutoClose) releaseAll(session);
}

function leave(session: Session, target: HostNode): Promise<void> {
  checkReach(session, target, false);
  if (!session.devices.mouse.place) restOn(session.devices, target);
  return unhover(session, target);
}

/** The action for an element that the test gave. */
function on<Rest extends unknown[], Result>(
  caller: string,
  action: (session: Session, target: HostNode, ...rest: Rest) => Result,
): (session: Session, element: unknown, ...rest: Rest) => Result {
  return (session, element, ...rest) => action(session, actionTarget(element, caller), ...rest);
}

type Choices = Choice | readonly Choice[];

export const actions = {
  click: on('click', (session, target) => click(session, target, 1)),
  dblClick: on('dblClick', (session, target) => click(session, target, 2)),
  tripleClick: on('tripleClick', (session, target) => click(session, target, 3)),
  hover: on('hover', hover),
  unhover: on('unhover', leave),
  pointer,
  drag: on('drag', (session, source, target: unknown) =>
    drag(session, source, actionTarget(target, 'drag')),
  ),
  type: on('type', type),
  keyboard: (session: Session, text: unknown): Promise<void> =>
    play(session, readKeys(session, text, 'keyboard')),
  clear: on('clear', clear),
  paste,
  copy: (session: Session): Promise<DataTransfer> => copy(session, 'copy'),
  cut: (session: Session): Promise<DataTransfer> => copy(session, 'cut'),
  selectOptions: on('selectOptions', (session, list, choices: Choices) =>
    choose(session, list, choices, true),
  ),
  deselectOptions: on('deselectOptions', (session, list, choices: Choices) =>
    choose(session, list, choices, false),
  ),
  upload: on('upload', upload),
};
