/** A controlled input goes back to its prop once the change has had its chance to render. */
import { batch, flush, type HostNode } from 'furrow';

import { restoreControl } from './controls';

const changed = new Set<HostNode>();
let depth = 0;

export function restoreAfterEvent(control: HostNode): void {
  changed.add(control);
}

/** Runs an event's listeners and renders what follows. An event inside another leaves that to it. */
export function asEvent(listeners: () => void): void {
  depth += 1;
  try {
    batch(listeners);
  } finally {
    depth -= 1;
    if (depth === 0) {
      const controls = [...changed];
      changed.clear();
      if (controls.length > 0) flush();
      controls.forEach(restoreControl);
    }
  }
}
