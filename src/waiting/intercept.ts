/** Sees a call after it has been made, and gives the result that the caller gets. */
export type Interceptor = (result: unknown, args: unknown[], original: unknown) => unknown;

/** A proxy keeps what hangs on the function: a spy's calls, a fake timer's clock. */
export function intercept(original: unknown, interceptor: Interceptor): unknown {
  if (typeof original !== 'function') return original;
  return new Proxy(original, {
    apply: (target, receiver, args: unknown[]) =>
      interceptor(Reflect.apply(target, receiver, args), args, target),
  });
}
