import { appendToMessage, isError } from '../environment/call-site';
import { frameworkHooks } from '../environment/framework-hooks';
import { isThenable } from '../environment/thenable';
import type { Platform } from '../renderer/host-node';
import { adapterOf } from '../tree/adapter-of';
import { watchHandlerPromise } from '../waiting/handler-promises';

interface Owner {
  readonly platform: Platform;
}

interface Holder extends Owner {
  readonly props: Readonly<Record<string, unknown>>;
}

/** The error, with the platform's advice on it, if there is any. */
export function explained(owner: Owner, error: unknown): unknown {
  const advice = isError(error) && adapterOf(owner)?.explain?.(error);
  if (advice) appendToMessage(error, advice);
  return error;
}

/** Calls a node's function prop. A promise that it returns is left to the caller. */
export function callProp(node: Holder, name: string, ...args: unknown[]): unknown {
  try {
    return Reflect.apply(node.props[name] as () => unknown, undefined, args);
  } catch (error) {
    throw explained(node, error);
  }
}

/**
 * Calls a node's `name` prop, if that is a function, and gives its result. `dispatchAndWait` waits
 * for a promise that it returns, and a rejection fails the test. Call it inside `batch`.
 */
export function callHandler(node: Holder, name: string, ...args: unknown[]): unknown {
  const handler = node.props[name];
  if (typeof handler !== 'function') return undefined;

  let result: unknown;
  try {
    result = callProp(node, name, ...args);
  } catch (error) {
    if (!frameworkHooks().claimsFailure?.(error)) throw error;
  }
  if (isThenable(result)) {
    const own = handler.name && handler.name !== name ? ` \`${handler.name}\`` : '';
    const label = `the promise of the \`${name}\` handler${own}`;
    watchHandlerPromise(result, label, (error) => explained(node, error));
  }
  return result;
}

/** `onClick` for `onClickCapture`. The two events whose own names end so are left as they are. */
export function bubblingProp(prop: string): string {
  return prop.replace(/(?<!Pointer)Capture$/, '');
}
