/** What a browser does for the user's actions. */
import { closestHost, errorAtCallSite, misuse, passTime, printTag } from 'furrow';

import { actionTarget } from '../../events/action-target';
import { isFocusable } from '../../html/focusable';
import { controlOf, isDisabled, isDisabledControl } from '../../html/forms';
import { inputType } from '../../html/input-type';
import { isConnected } from '../../html/tree';
import { pageOf } from '../../page';
import { browserRules } from '../../rules';
import { click } from '../click';
import { createDataTransfer } from '../data-transfer';
import type { ClipboardRules, PointerRules, UploadRules, UserRules } from '../rules';
import { choice } from './choice';
import { keyboard } from './keyboard';
import { text } from './text';

const pointer: PointerRules = {
  isDisabled: (target) => closestHost(target, isDisabledControl) !== null,
  checksFirst: true,
  unreachable: (target, source) =>
    errorAtCallSite(
      `The pointer cannot reach ${printTag(target)}: ${source === target ? 'it' : printTag(source)} has ` +
        '`pointer-events: none`. Pass `pointerEventsCheck: 0` to `userEvent.setup` to act on it anyway.',
    ),
  leavesRemoved: false,
  defaultCoords: {},
  entersOutermostFirst: true,
  namesRelatedTarget: true,
  clickNamesPointer: true,
  liftsEachFinger: true,
  countsAcrossElements: false,
  skipsHoverUpTo: Infinity,
  unknownKey(token, names) {
    const known = names.map((name) => `\`[${name}]\``).join(', ');
    throw new SyntaxError(`Unknown pointer key \`${token}\`. The known ones are ${known}.`);
  },
  clickAction: () => undefined,
};

const clipboard: ClipboardRules = {
  /** A handler that prevents the event decides what goes to the clipboard. */
  offer(send, selected) {
    const written = createDataTransfer();
    const data = send(written) ? createDataTransfer(selected) : written;
    return [data, data.items.length > 0];
  },
};

const upload: UploadRules = {
  wildcards: /\*$/,
  async openDialog(session, target, pick) {
    const input = await pageOf(target).catchFileDialog(() => click(session, target));
    if (input) return pick(input);
    // A file input that is disabled, or whose click is prevented, opens nothing, and that is no mistake.
    if (inputType((target.type === 'label' && controlOf(target)) || target) === 'file') return;
    throw misuse(
      `${printTag(target)} does not accept file uploads: a click on it opens no file dialog. ` +
        'Pass a file input, its label, or a button that clicks it.',
    );
  },
};

export const browserUserRules: UserRules = {
  shared: browserRules,
  target: actionTarget,
  pausesFirst: false,
  pause: ({ options }) => passTime(options.delay ?? 0, options.advanceTimers),
  wrapEvent: (send) => send(),
  namesView: true,
  focus(_, target) {
    // An element that its own handler removed cannot pass the focus on.
    if (isConnected(target)) pageOf(target).moveFocus(closestHost(target, isFocusable));
  },
  refusesTyping: isDisabled,
  pointer,
  keyboard,
  text,
  clipboard,
  choice,
  upload,
};
