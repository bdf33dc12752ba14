/** The two clicks whose default action user-event takes over: on a label, and on a file input. */
import { closestHost, type HostNode, type Props } from 'furrow';

import { controlOf } from '../../dom/html/forms';
import { inputType } from '../../dom/html/input-type';
import { words } from '../../dom/html/words';
import { click } from '../../dom/user/click';
import { keyboardTarget } from '../../dom/user/focused';
import type { UploadRules } from '../../dom/user/rules';
import type { Session } from '../../dom/user/session';
import { signal } from '../../dom/user/signal';
import { callOn, focus, isInDisabled, looksFocusable } from './focus';

const CONTEXTS = words('button input label select textarea');

/** What each running `upload` does when its input's dialog opens. */
const dialogs = new WeakMap<HostNode, (input: HostNode) => void>();

/** The input loses the focus for as long as its dialog is open. */
function openDialog(session: Session, input: HostNode): void {
  if (keyboardTarget(session) === input) callOn(session, input, 'blur');
  dialogs.get(input)?.(input);
  focus(session, input);
}

export function clickAction(
  session: Session,
  target: HostNode,
  fields?: Props,
): (() => void) | undefined {
  if (inputType(target) === 'file') return () => openDialog(session, target);
  const context = closestHost(target, (node) => CONTEXTS.has(node.type));
  const control = context?.type === 'label' ? controlOf(context) : null;
  if (!control || control === target) return undefined;
  return () => {
    if (!looksFocusable(control)) return;
    focus(session, control);
    signal(session, control, 'click', fields);
  };
}

export const upload: UploadRules = {
  wildcards: /^(audio|image|video)\/\*$/,
  async openDialog(session, target, pick) {
    const input = target.type === 'label' ? controlOf(target) : target;
    if (!input || inputType(input) !== 'file') {
      const tag = input ? (input.type || 'div').toUpperCase() : undefined;
      const which = input === target ? 'given' : 'associated';
      throw new TypeError(`The ${which} ${tag} element does not accept file uploads`);
    }
    if (isInDisabled(target)) return;
    dialogs.set(input, pick);
    try {
      await click(session, target);
    } finally {
      dialogs.delete(input);
    }
  },
};
