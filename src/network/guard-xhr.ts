import { errorAtCallSite } from '../environment/call-site';
import { patch, type Undo } from '../environment/patch';
import { sharedState } from '../environment/shared-state';
import { beginRequest, destinationOf, network, refusal } from './requests';

type Opening = [method: string, url: string | URL, isAsync?: boolean];

const guarded = sharedState('guarded-xhr', () => new WeakSet<object>());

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
  // The event cannot say why.
  const explain = (): void => {
    if (request.isRefused) console.error(error);
  };
  xhr.addEventListener('error', explain, { once: true });
  xhr.addEventListener('loadend', request.end, { once: true });
}
