import { intercept, type Interceptor } from './intercept';

const BODY_METHODS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

/** A mock may answer every call with one object. */
const watched = new WeakSet<object>();

/** The arguments of `fetch` in a few words: `GET /users/1`. */
export function describeRequest(input: unknown, init: unknown): string {
  const request = Object(input) as Partial<Request>;
  const method = (init as RequestInit | null | undefined)?.method ?? request.method ?? 'GET';
  return `${String(method).toUpperCase()} ${request.url ?? String(input)}`;
}

/** Passes the promise of each read of the response's body through `track`. */
export function watchBody(response: unknown, track: (read: unknown) => unknown): void {
  if (typeof response !== 'object' || response === null || watched.has(response)) return;
  watched.add(response);

  for (const name of BODY_METHODS) interceptMethod(response, name, track);
  interceptMethod(response, 'clone', (clone) => {
    watchBody(clone, track);
    return clone;
  });
  interceptMethod((response as Partial<Response>).body, 'getReader', (reader) => {
    interceptMethod(reader, 'read', track);
    return reader;
  });
}

function interceptMethod(owner: unknown, name: string, interceptor: Interceptor): void {
  if (typeof owner !== 'object' || owner === null) return;
  const method: unknown = Reflect.get(owner, name);
  if (typeof method !== 'function') return;
  const value = intercept(method, interceptor);
  Reflect.defineProperty(owner, name, { value, configurable: true, writable: true });
}
