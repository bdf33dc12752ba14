/** The actions that both entry points offer. Each checks its arguments before it sends anything. */
import type { HostNode } from 'furrow';

import { selectAll, selectBetween } from './caret';
import { choose, type Choice } from './choose';
import { click, hover } from './click';
import { copy, paste } from './clipboard';
import { edit, hasText, isEditable } from './edit';
import { keyboardTarget } from './focused';
import { play, readKeys, releaseAll } from './keyboard';
import type { TypeOptions } from './options';
import { pointer } from './pointer-script';
import { atOnce, type Session } from './session';
import { upload } from './upload';

async function type(session: Session, target: HostNode, text: unknown): Promise<void> {
  const options: TypeOptions = session.options;
  const strokes = readKeys(session, text, 'type');
  if (session.rules.refusesTyping(target)) return;

  if (!options.skipClick) await click(session, target);
  const { initialSelectionStart: start, initialSelectionEnd: end } = options;
  if (start !== undefined && hasText(target)) selectBetween(target, start, end);
  await play(session, strokes);
  if (!options.skipAutoClose) releaseAll(session);
}

function clear(session: Session, target: HostNode): void {
  const { focus, text } = session.rules;
  if (!isEditable(target)) throw text.cannotClear(target, 'text');
  focus(session, target);
  if (keyboardTarget(session) !== target) throw text.cannotClear(target, 'focus');
  selectAll(session, target);
  edit(session, target, 'deleteContentBackward');
}

/** The action for an element that the test gave. */
function on<Rest extends unknown[], Result>(
  caller: string,
  action: (session: Session, target: HostNode, ...rest: Rest) => Result,
): (session: Session, element: unknown, ...rest: Rest) => Result {
  return (session, element, ...rest) =>
    action(session, session.rules.target(element, caller), ...rest);
}

type Choices = Choice | readonly Choice[];

export const actions = {
  click: on('click', (session, target) => click(session, target, 1)),
  dblClick: on('dblClick', (session, target) => click(session, target, 2)),
  tripleClick: on('tripleClick', (session, target) => click(session, target, 3)),
  hover: on('hover', hover),
  pointer,
  type: on('type', type),
  keyboard: (session: Session, text: unknown): Promise<void> =>
    play(session, readKeys(session, text, 'keyboard')),
  clear: on('clear', (session, target) => atOnce(session, () => clear(session, target))),
  paste,
  copy: (session: Session): Promise<DataTransfer | undefined> => copy(session, 'copy'),
  cut: (session: Session): Promise<DataTransfer | undefined> => copy(session, 'cut'),
  selectOptions: on('selectOptions', (session, list, choices: Choices) =>
    choose(session, list, choices, true),
  ),
  deselectOptions: on('deselectOptions', (session, list, choices: Choices) =>
    choose(session, list, choices, false),
  ),
  upload: on('upload', upload),
};
