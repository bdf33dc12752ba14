type Timers = Pick<typeof globalThis, 'setTimeout' | 'setInterval'>;

export interface LeftoverTimers {
  /** Cancels every timer that is still set. */
  clear(): void;
  /** Cancels them, and each one that is set from now on. */
  close(): void;
}

/** Watches the timers of a global object, so that none outlives its test file. */
export function watchTimers(global: Timers): LeftoverTimers {
  const cancel = clearTimeout;
  // Node holds a timer for as long as it can fire, so a weak reference lets the others go.
  const timers: WeakRef<NodeJS.Timeout>[] = [];
  let isClosed = false;

  function apply(set: Timers['setTimeout'], self: unknown, args: unknown[]): unknown {
    const timer = Reflect.apply(set, self, args) as NodeJS.Timeout | number;
    if (isClosed) cancel(timer);
    else if (typeof timer === 'object') timers.push(new WeakRef(timer));
    return timer;
  }

  function clear(): void {
    for (const timer of timers.splice(0)) cancel(timer.deref());
  }

  global.setTimeout = new Proxy(global.setTimeout, { apply });
  global.setInterval = new Proxy(global.setInterval, { apply });
  return {
    clear,
    close(): void {
      isClosed = true;
      clear();
    },
  };
}
