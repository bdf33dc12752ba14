/** What user-event 14 does on jsdom, where a browser does otherwise. Suites depend on it. */
import { flush, type HostNode } from 'furrow';

import { actionTarget } from '../../dom/events/action-target';
import { hasAttribute } from '../../dom/html/attributes';
import { domNodeOf, findElement } from '../../dom/page';
import { createDataTransfer } from '../../dom/user/data-transfer';
import type { UserRules } from '../../dom/user/rules';
import { testingLibraryRules } from '../rtl/rules';
import { choice } from './choice';
import { clickAction, upload } from './click-actions';
import { wrapEvent } from '../rtl/config';
import { focus, isInDisabled } from './focus';
import { keyboard } from './keyboard';
import { pause } from './pace';
import { text } from './text';
import { unreachable } from './unreachable';

/** A node that is no longer mounted will do. */
function target(subject: unknown, caller: string): HostNode {
  flush();
  return findElement(subject) ?? actionTarget(subject, caller);
}

export const userEventRules: UserRules = {
  shared: testingLibraryRules,
  target,
  pausesFirst: true,
  pause,
  wrapEvent,
  namesView: false,
  focus,
  refusesTyping: (node) => hasAttribute(node, 'disabled') && 'disabled' in domNodeOf(node),
  pointer: {
    isDisabled: isInDisabled,
    checksFirst: false,
    unreachable,
    leavesRemoved: true,
    defaultCoords: { offsetX: 0, offsetY: 0, pageX: 0, pageY: 0 },
    entersOutermostFirst: false,
    namesRelatedTarget: false,
    clickNamesPointer: false,
    liftsEachFinger: false,
    countsAcrossElements: true,
    skipsHoverUpTo: 1,
    unknownKey() {},
    clickAction,
  },
  keyboard,
  text,
  clipboard: {
    /** With nothing selected there is no event. The data is in the event from the start. */
    offer(send, selected) {
      const data = selected ? createDataTransfer(selected) : undefined;
      return [data, data !== undefined && send(data)];
    },
  },
  choice,
  upload,
};
