import { errorAtCallSite } from '../environment/call-site';
import { patch, type Undo } from '../environment/patch';
import { sharedState } from '../environment/shared-state';
import { beginRequest, destinationOf, network, refusal, type OpenRequest } from './requests';

type Opening = [method: string, url: string | URL, isAsync?: boolean];

/** The values of `readyState` before a request and after it. */
const AT_REST = [0, 4];

const guarded = sharedState('guarded-xhr', () => new WeakSet<object>());

/** One object can make many requests, of which only the latest is under way. */
const latest = new WeakMap<XMLHttpRequest, OpenRequest>();

/** Guards the prototype, which a mock's proxy and a client that kept the class both lead to. */
export function guardXhr(): Undo[] {
  const { prototype } = Object(globalThis.XMLHttpRequest) as { prototype?: XMLHttpRequest };
  if (!prototype || guarded.has(prototype)) return [];
  guarded.add(prototype);

  const openings = new WeakMap<XMLHttpRequest, Opening>();
  return [
    () => guarded.delete(prototype),
    patch(prototype, 'open', {
      apply(open, xhr: XMLHttpRequest, args: Opening) {
        openings.set(xhr, args);
        return Reflect.apply(open, xhr, args);
      },
    }),
    patch(prototype, 'send', {
      apply(send, xhr: XMLHttpRequest, args) {
        const opening = openings.get(xhr);
        if (opening && !network.isOn) follow(xhr, opening);
        return Reflect.apply(send, xhr, args);
      },
    }),
  ];
}

function follow(xhr: XMLHttpRequest, [method, url, isAsync = true]: Opening): void {
  // A test's own imitation may have no events.
  if (!('upload' in xhr) || !xhr.addEventListener || !destinationOf(String(url))) return;
  const error = errorAtCallSite(refusal(`${String(method).toUpperCase()} ${String(url)}`));
  // Such a request is made in another process, where no mock and no guard can see it.
  if (!isAsync) throw Object.assign(error, { name: 'NetworkError' });

  const request = beginRequest(String(url));
  latest.get(xhr)?.end();
  latest.set(xhr, request);

  // A listener may send again. The last events of the request before then come after this one began.
  const explain = (): void => {
    if (!request.isRefused) return;
    xhr.removeEventListener('error', explain);
    // The event cannot say why.
    console.error(error);
  };
  const end = (): void => {
    if (!AT_REST.includes(xhr.readyState)) return;
    xhr.removeEventListener('error', explain);
    xhr.removeEventListener('loadend', end);
    request.end();
  };
  xhr.addEventListener('error', explain);
  xhr.addEventListener('loadend', end);
}
