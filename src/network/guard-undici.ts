/** Node's `fetch` tells of its requests, also of those by a client that kept it from before the guard. */
import type { Undo } from '../environment/patch';
import { nodeGlobal } from '../environment/real-globals';
import { beginRequest, refusal, type OpenRequest } from './requests';

interface Message {
  request: { method: string; origin: string | URL; path: string };
  error?: unknown;
}

export function guardUndici(): Undo {
  const { subscribe, unsubscribe } = nodeGlobal.process.getBuiltinModule('diagnostics_channel');
  const open = new Map<Message['request'], OpenRequest>();

  function end({ request, error }: Message): void {
    const { method, origin, path } = request;
    // It becomes the `cause` of "fetch failed".
    if (error && open.get(request)?.isRefused) {
      Reflect.set(error, 'message', refusal(`${method} ${new URL(origin).origin}${path}`));
    }
    open.get(request)?.end();
    open.delete(request);
  }

  const listeners = Object.entries({
    'undici:request:create': ({ request }: Message) =>
      open.set(request, beginRequest(String(request.origin))),
    'undici:request:headers': end,
    'undici:request:error': end,
  }) as [string, (message: unknown) => void][];

  for (const [name, listener] of listeners) subscribe(name, listener);
  return () => {
    for (const [name, listener] of listeners) unsubscribe(name, listener);
    for (const request of open.values()) request.end();
  };
}
