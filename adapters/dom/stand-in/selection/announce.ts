import { type HostNode, onCleanup, reportFailure } from 'furrow';

import { emit } from '../../events/emit';
import { asScript } from '../../rules';
import { later } from '../window/pending';

/** Tells of a new selection in a task of its own, unless the test has ended by then. */
export function announce(target: HostNode, type: 'select' | 'selectionchange'): void {
  const drop = later(() => {
    try {
      asScript(() => emit(target, type, { bubbles: type === 'select', cancelable: false }));
    } catch (error) {
      reportFailure(error);
    }
  });
  onCleanup(drop);
}
