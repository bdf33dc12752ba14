/** A browser's observers report in its next frame, which no fake clock brings nearer. */
import { patch } from '../environment/patch';
import { realSetImmediate } from '../environment/real-globals';
import { unfaked } from '../environment/unfaked';

const requestFrame = unfaked(globalThis, 'requestAnimationFrame');
let framesAwaited = 0;

function awaitFrame(): void {
  framesAwaited += 1;
  // An `IntersectionObserver` reports in a task after the frame.
  requestFrame(() => realSetImmediate(() => realSetImmediate(() => (framesAwaited -= 1))));
}

const changes = new MutationObserver(awaitFrame);

for (const { prototype } of [ResizeObserver, IntersectionObserver]) {
  patch(prototype, 'observe', {
    apply(observe, receiver, args) {
      Reflect.apply(observe, receiver, args);
      changes.observe(document, {
        attributes: true,
        characterData: true,
        childList: true,
        subtree: true,
      });
      awaitFrame();
    },
  });
}

/** Whether the page has changed, under the eyes of an observer, since its last frame. */
export function isWaitingForFrame(): boolean {
  if (changes.takeRecords().length > 0) awaitFrame();
  return framesAwaited > 0;
}
