import { isScreenBlank } from '#core';
import { callHandler, misuse } from 'furrow';

import { takeCalls } from '../modules';

type Listener = (event?: unknown) => unknown;

interface Entry {
  readonly event: string;
  readonly listener: Listener;
}

/** Hears of a module's subscriptions until the test ends. Returns the way to list an event's listeners. */
export function watchListeners(module: object): (...events: string[]) => Listener[] {
  const isLate = !isScreenBlank();
  const entries = new Set<Entry>();

  takeCalls<[string, Listener]>(module, 'addEventListener', (add, event, listener) => {
    const subscription = add(event, listener) as { remove?: () => void } | undefined;
    const entry = { event, listener };
    entries.add(entry);
    const remove = (): void => {
      entries.delete(entry);
      subscription?.remove?.();
    };
    return { ...subscription, remove };
  });
  // Older versions have this too.
  takeCalls<[string, Listener]>(module, 'removeEventListener', (remove, event, listener) => {
    for (const entry of entries) {
      if (entry.event === event && entry.listener === listener) entries.delete(entry);
    }
    return remove(event, listener);
  });

  return (...events) => {
    if (isLate && entries.size === 0) {
      throw misuse(
        '`mockDevice()` was called after `render`, so it has missed the listeners that the app added. Call it first.',
      );
    }
    return [...entries]
      .filter(({ event }) => events.includes(event))
      .map(({ listener }) => listener);
  };
}

/** Calls a listener as a handler is called: if its promise rejects, the test fails. */
export function tell(name: string, listener: Listener, ...args: unknown[]): unknown {
  return callHandler({ platform: {}, props: { [name]: listener } }, name, ...args);
}
