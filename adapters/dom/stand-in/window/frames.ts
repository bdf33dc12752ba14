/** Animation frames. Each is a timeout, so that fake timers move it and the `…AndWait` calls wait for it. */
import { perform, perTest } from 'furrow';

export const FRAME = 16;

type Handle = ReturnType<typeof setTimeout>;

const requests = perTest('dom.frames', () => new Map<Handle, FrameRequestCallback>());

export function requestAnimationFrame(callback: FrameRequestCallback): Handle {
  const waiting = requests();
  const handle = setTimeout(() => {
    waiting.delete(handle);
    callback(performance.now());
  }, FRAME);
  waiting.set(handle, callback);
  return handle;
}

export function cancelAnimationFrame(handle: Handle): void {
  requests().delete(handle);
  clearTimeout(handle);
}

/** Calls now what waits for the next frame. What that requests waits for the one after. */
export function showFrame(): void {
  for (const [handle, callback] of Array.from(requests())) {
    if (!requests().has(handle)) continue;
    cancelAnimationFrame(handle);
    perform(() => callback(performance.now()));
  }
}
