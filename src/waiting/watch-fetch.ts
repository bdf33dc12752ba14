import { intercept, type Interceptor } from './intercept';

const BODY_METHODS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

/** Gets the promise of a read, and gives the one that the reader sees. */
type Track = (read: unknown) => unknown;

/** The arguments of `fetch` in a few words: `GET /users/1`. */
export function describeRequest(input: unknown, init: unknown): string {
  const request = Object(input) as Partial<Request>;
  const method = (init as RequestInit | null | undefined)?.method ?? request.method ?? 'GET';
  return `${String(method).toUpperCase()} ${urlOf(input)}`;
}

export function urlOf(input: unknown): string {
  return (Object(input) as Partial<Request>).url ?? String(input);
}

/** Passes the promise of each read of the response's body through `track`. */
export function watchBody(response: unknown, track: Track): void {
  for (const name of BODY_METHODS) interceptMethod(response, name, track);
  afterMethod(response, 'clone', (clone) => {
    watchBody(clone, track);
    // Cloning gives the original a new stream too.
    watchStream((response as Response).body, track);
  });
  watchStream((response as Partial<Response> | null | undefined)?.body, track);
}

function watchStream(stream: unknown, track: Track): void {
  interceptMethod(stream, 'pipeTo', track);
  afterMethod(stream, 'getReader', (reader) => interceptMethod(reader, 'read', track));
  for (const name of ['values', Symbol.asyncIterator]) {
    afterMethod(stream, name, (iterator) => interceptMethod(iterator, 'next', track));
  }
  for (const name of ['pipeThrough', 'tee']) {
    afterMethod(stream, name, (made) => [made].flat().forEach((each) => watchStream(each, track)));
  }
}

function afterMethod(owner: unknown, name: PropertyKey, see: (result: unknown) => void): void {
  interceptMethod(owner, name, (result) => {
    see(result);
    return result;
  });
}

function interceptMethod(owner: unknown, name: PropertyKey, interceptor: Interceptor): void {
  if (typeof owner !== 'object' || owner === null) return;
  const method: unknown = Reflect.get(owner, name);
  if (typeof method !== 'function') return;
  const value = intercept(method, interceptor);
  Reflect.defineProperty(owner, name, { value, configurable: true, writable: true });
}
