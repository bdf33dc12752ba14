import { type HostNode, printTag } from 'furrow';

import { hasAttribute } from '../html/attributes';
import { selectAll } from './caret';
import { edit, hasText, isEditable } from './edit';
import { focusNearest, keyboardTarget } from './focused';
import type { Session } from './session';

function obstacleIn(target: HostNode): string {
  if (!hasText(target)) return 'it holds no text that a user could edit';
  return `it is ${hasAttribute(target, 'readonly') ? 'read-only' : 'disabled'}`;
}

function cannotClear(target: HostNode, obstacle: string): Error {
  return new Error(
    `Cannot clear ${printTag(target)}: ${obstacle}. \`clear\` is only supported on editable elements.`,
  );
}

/** Focuses a field, selects all of its text and deletes it. */
export function clear(session: Session, target: HostNode): void {
  if (!isEditable(target)) throw cannotClear(target, obstacleIn(target));
  focusNearest(target);
  if (keyboardTarget(session) !== target) throw cannotClear(target, 'it does not take the focus');
  selectAll(target);
  edit(session, target, 'deleteContentBackward');
}
