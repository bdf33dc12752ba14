/** Animation frames. Each is a timeout, so that fake timers move it and the `…AndWait` calls wait for it. */
import { sharedState } from '#core';
import { perform, perTest } from 'furrow';

export const FRAME = 16;

const requests = perTest('dom.frames', () => new Map<number, FrameRequestCallback>());

/** The timeout behind each frame's number. A later test may still cancel one. */
const clock = sharedState('dom.frameTimers', () => ({
  lastId: 0,
  timers: new Map<number, ReturnType<typeof setTimeout>>(),
}));

export function requestAnimationFrame(callback: FrameRequestCallback): number {
  const waiting = requests();
  const id = ++clock.lastId;
  const timer = setTimeout(() => {
    waiting.delete(id);
    clock.timers.delete(id);
    callback(performance.now());
  }, FRAME);
  clock.timers.set(id, timer);
  waiting.set(id, callback);
  return id;
}

export function cancelAnimationFrame(id: number): void {
  requests().delete(id);
  clearTimeout(clock.timers.get(id));
  clock.timers.delete(id);
}

export function isFramePending(): boolean {
  return requests().size > 0;
}

/** Calls now what waits for the next frame. What that requests waits for the one after. */
export function showFrame(): void {
  for (const [id, callback] of Array.from(requests())) {
    if (!requests().has(id)) continue;
    cancelAnimationFrame(id);
    perform(() => callback(performance.now()));
  }
}
