import { hasTimerOf, realSetImmediate } from '#core';
import { type HostNode, onCleanup, reportFailure } from 'furrow';

import { emit } from '../../events/emit';
import { asScript } from '../../rules';
import { isUnheard } from '../events/travel';
import { later } from '../window/pending';

/** Tells of a new selection in a task of its own, unless the test has ended by then. */
export function announce(target: HostNode, type: 'select' | 'selectionchange'): void {
  // A user's action waits for the task, and that millisecond would be most of a click. So one that
  // nobody hears is dropped, once effects and promises have had their chance to listen. A timer that
  // is ahead of it might still add a listener.
  const isNeedless = (): boolean => isUnheard(target, type);
  if (isNeedless() && !hasTimerOf(1)) realSetImmediate(() => isNeedless() && drop());

  const drop = later(() => {
    try {
      asScript(() => emit(target, type, { bubbles: type === 'select', cancelable: false }));
    } catch (error) {
      reportFailure(error);
    }
  });
  onCleanup(drop);
}
