import { captureCallSite } from '../environment/call-site';
import type { Undo } from '../environment/patch';
import { replaceGlobal } from '../environment/replace-global';
import { isThenable } from '../environment/thenable';
import { isMock, isSpy } from '../mocks/global-fetch';
import { describeRequest, urlOf } from '../waiting/watch-fetch';
import { beginRequest, network, refusal } from './requests';

/** Marks the guard. It shows through a proxy that is put around it. */
const GUARD = Symbol.for('furrow.networkGuard');

/** Puts a guard around the global `fetch`, unless that is one, or a mock that the test holds. */
export function guardFetch(): Undo[] {
  const current: unknown = globalThis.fetch;
  if (typeof current !== 'function' || GUARD in current) return [];
  if (isMock(current) || isSpy(current) || 'fetchMock' in current) return [];

  const guard = new Proxy(current as typeof fetch, {
    has: (target, key) => key === GUARD || key in target,
    apply: guardedCall,
  });
  const restore = replaceGlobal('fetch', guard);
  return [() => globalThis.fetch === guard && restore()];
}

function guardedCall(send: typeof fetch, receiver: unknown, args: unknown[]): unknown {
  if (network.isOn) return Reflect.apply(send, receiver, args);

  const [input, init] = args;
  const atCallSite = captureCallSite();
  const request = beginRequest(urlOf(input));
  let answer: unknown;
  try {
    answer = Reflect.apply(send, receiver, args);
  } finally {
    if (!isThenable(answer)) request.end();
  }
  if (!isThenable(answer)) return answer;

  return answer.then(
    (response) => {
      request.end();
      return response;
    },
    (error: unknown) => {
      request.end();
      if (!request.isRefused && !isUnreachable(error)) throw error;
      throw atCallSite(new TypeError(refusal(describeRequest(input, init))));
    },
  );
}

/** Node's `fetch` gives up on a relative URL, and on some ports, before it asks for a socket. */
function isUnreachable(error: unknown): boolean {
  const { code, message } = Object((error as Error | undefined)?.cause) as NodeJS.ErrnoException;
  return code === 'ERR_INVALID_URL' || message === 'bad port';
}
