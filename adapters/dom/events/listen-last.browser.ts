import { patch } from '#core';

import { listen } from './unspied';

/**
 * On a window, Chromium calls listeners in the order in which they came, whatever their phase, and
 * none that comes during the event. So this one moves to the end whenever another is added.
 */
export function listenLast<Heard extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
): () => void {
  let stop: (() => void) | undefined = listen(target, type, listener, 'bubble');
  const unpatch = patch(target, 'addEventListener', {
    apply(add, receiver, args) {
      Reflect.apply(add, receiver, args);
      if (args[0] !== type || !stop) return;
      stop();
      stop = listen(target, type, listener, 'bubble');
    },
  });
  return () => {
    unpatch();
    stop?.();
    stop = undefined;
  };
}
