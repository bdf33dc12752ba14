/** What `matchMedia` gives. A library may keep a list for a whole file, but listeners end with their test. */
import { perTest } from 'furrow';

import { define } from '../events/event-classes';
import { matchesMediaIn } from '../html/media';
import { tell } from './cause';

type Listener = EventListenerOrEventListenerObject;
type Handler = ((event: Event) => unknown) | null;

interface Audience {
  /** The answer that its listeners last heard, or began with. */
  matches: boolean;
  handler: Handler;
  readonly listeners: Map<Listener, AddEventListenerOptions>;
}

export const audiences = perTest('dom.mocks.media', () => new Map<MockMediaQueryList, Audience>());

function audienceOf(list: MockMediaQueryList): Audience {
  const audience = audiences().get(list) ?? {
    matches: list.matches,
    handler: null,
    listeners: new Map(),
  };
  audiences().set(list, audience);
  return audience;
}

export class MockMediaQueryList {
  constructor(readonly media: string) {}

  get matches(): boolean {
    return matchesMediaIn(globalThis as typeof window, this.media);
  }

  get onchange(): Handler {
    return audiences().get(this)?.handler ?? null;
  }

  set onchange(handler: Handler) {
    audienceOf(this).handler = handler;
  }

  addEventListener(type: string, listener: Listener | null, options?: unknown): void {
    if (type !== 'change' || !listener) return;
    const { listeners } = audienceOf(this);
    const isListening = listeners.has(listener) && !listeners.get(listener)?.signal?.aborted;
    if (!isListening) listeners.set(listener, Object(options) as AddEventListenerOptions);
  }

  removeEventListener(type: string, listener: Listener): void {
    if (type === 'change') audiences().get(this)?.listeners.delete(listener);
  }

  addListener(listener: Listener | null): void {
    this.addEventListener('change', listener);
  }

  removeListener(listener: Listener): void {
    this.removeEventListener('change', listener);
  }

  dispatchEvent(event: Event): boolean {
    if (event.type !== 'change') return true;
    for (const name of ['target', 'currentTarget']) define(event, name, this);
    const { listeners } = audienceOf(this);
    for (const [listener, { once, signal }] of Array.from(listeners)) {
      if (!listeners.has(listener) || signal?.aborted) continue;
      if (once) listeners.delete(listener);
      tell(() =>
        typeof listener === 'function' ? listener.call(this, event) : listener.handleEvent(event),
      );
    }
    tell(() => this.onchange?.(event));
    return !event.defaultPrevented;
  }
}

/** Sends `change` to each list whose answer is now another. */
export function tellMediaLists(): void {
  for (const [list, audience] of audiences()) {
    const { media, matches } = list;
    if (matches === audience.matches) continue;
    audience.matches = matches;
    list.dispatchEvent(Object.assign(new Event('change'), { media, matches }));
  }
}
