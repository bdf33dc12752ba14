import { nodeGlobal } from '../environment/real-globals';

/** A copy of the response whose body fails with the signal's reason, as that of a real one does. */
export function withAbortableBody(response: Response, signal: AbortSignal): Response {
  // A polyfill's response has no stream.
  const source = response.body?.getReader?.();
  if (!source) return response;

  let abort: () => void;
  const release = (): void => signal.removeEventListener('abort', abort);
  const body = new nodeGlobal.ReadableStream(
    {
      start(controller) {
        abort = (): void => {
          controller.error(signal.reason);
          source.cancel(signal.reason).catch(() => {});
        };
        if (signal.aborted) abort();
        else signal.addEventListener('abort', abort, { once: true });
      },
      async pull(controller) {
        const { done, value } = await source.read();
        if (!done) return controller.enqueue(value);
        release();
        controller.close();
      },
      cancel(reason) {
        release();
        source.cancel(reason).catch(() => {});
      },
    },
    { highWaterMark: 0 },
  );
  const { status, statusText, headers } = response;
  return new (response.constructor as typeof Response)(body, { status, statusText, headers });
}
