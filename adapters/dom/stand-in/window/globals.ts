/** The stand-in page's globals: putting them in place, and taking them away. */
import { detach, nodeGlobal, replaceGlobal } from '#core';

import { cssEscape } from '../../html/css-escape';
import { Transfer } from '../../html/data-transfer';
import { pageRules } from '../../rules';
import { formDataClass } from '../events/form-data';
import { underWay } from '../events/listeners';
import { clearCookies } from '../model/cookies';
import { FIRST_URL, skeleton } from '../model/skeleton';
import { stateOf } from '../model/state';
import { eventHandlers } from '../nodes/event-handlers';
import { setOwn } from '../nodes/members';
import { deviceMembers, USER_AGENT } from './device';
import { createFileReaderClass } from './file-reader';
import { session, SessionHistory } from './history';
import { dropPending } from './pending';
import { MemoryStorage } from './storage';
import { createStructuredClone } from './structured-clone';
import { windowMembers } from './window';
import { installXhr } from './xhr-globals';

/** The options of jsdom's environment that mean the same here. */
export interface PageOptions {
  readonly url?: string;
  readonly userAgent?: string;
}

export interface PageGlobals {
  /** Drops the requests and the tasks that are under way. */
  readonly stop: () => void;
  /** Starts again from an empty body, the first address, and no cookie or stored item. */
  readonly reset: () => void;
  readonly remove: () => void;
}

class Window {
  static [Symbol.hasInstance](value: unknown): boolean {
    return value === globalThis;
  }
}

/** Libraries tell the window from an element by its string form. Returns the way to undo that. */
function nameAsWindow(): () => void {
  const key = Symbol.toStringTag;
  const original = Object.getOwnPropertyDescriptor(globalThis, key);
  Object.defineProperty(globalThis, key, { value: 'Window', configurable: true });
  return () => {
    if (original) Object.defineProperty(globalThis, key, original);
    else Reflect.deleteProperty(globalThis, key);
  };
}

/** Takes out what scripts put in. The trees that are mounted stay. */
function empty(parent: typeof skeleton.body): void {
  for (const child of parent.children) if (child.isText || !child.fiber) detach(child);
}

/** `window.location = '/next'` navigates, while a test's own object takes the global's place. */
function setLocation(first: Location): void {
  let location = first;
  Object.defineProperty(globalThis, 'location', {
    configurable: true,
    get: () => location,
    set(value: Location | string): void {
      if (typeof value === 'string') location.href = value;
      else location = value;
    },
  });
}

/** The objects that a window has as accessors, so that a test can spy on their getters. */
const BEHIND_GETTERS = ['localStorage', 'sessionStorage', 'navigator', 'screen'];

function putBehindGetter(name: string, value: unknown = Reflect.get(globalThis, name)): void {
  Object.defineProperty(globalThis, name, {
    configurable: true,
    get: () => value,
    set(next: unknown) {
      value = next;
    },
  });
}

export function installGlobals({
  url = FIRST_URL,
  userAgent = USER_AGENT,
}: PageOptions): PageGlobals {
  if (!URL.canParse(url))
    throw new Error(
      `The page's \`url\` must be absolute, such as '${FIRST_URL}', but is '${url}'.`,
    );
  const { origin } = new URL(url);
  const storages = { localStorage: new MemoryStorage(), sessionStorage: new MemoryStorage() };
  const restores = Object.entries({
    ...windowMembers(),
    ...deviceMembers(userAgent),
    ...storages,
    window: globalThis,
    self: globalThis,
    top: globalThis,
    parent: globalThis,
    frames: globalThis,
    origin,
    Window,
    location: null,
    history: null,
    History: SessionHistory.prototype.constructor,
    Storage: MemoryStorage.prototype.constructor,
    // With no layout, no feature is supported, so libraries take their plain path.
    CSS: { escape: cssEscape, supports: () => false },
    FormData: formDataClass(),
    FileReader: createFileReaderClass(),
  }).map(([name, value]) => replaceGlobal(name, value));
  // `window.onresize` and its kin are accessors.
  for (const [name, handler] of Object.entries(eventHandlers(skeleton.window))) {
    restores.push(replaceGlobal(name, null));
    Object.defineProperty(globalThis, name, handler);
  }
  restores.push(replaceGlobal('event', undefined));
  Object.defineProperty(globalThis, 'event', {
    get: () => underWay.event,
    set(event: Event | undefined) {
      underWay.event = event;
    },
  });
  // Testing Library builds its events in another way when it finds this.
  restores.push(replaceGlobal('DataTransfer', undefined));
  Object.defineProperty(globalThis, 'DataTransfer', {
    get: () => (pageRules().hasNewerHtml ? Transfer : undefined),
    set(own: unknown) {
      setOwn(globalThis, 'DataTransfer', own);
    },
  });
  for (const name of BEHIND_GETTERS) putBehindGetter(name);
  restores.push(...installXhr(origin, userAgent));
  if (globalThis !== nodeGlobal)
    restores.push(replaceGlobal('structuredClone', createStructuredClone()));
  restores.push(nameAsWindow());
  stateOf(skeleton.window).standIn = globalThis;

  function openAddress(): void {
    const { history, location } = SessionHistory.create(url);
    putBehindGetter('history', history);
    setLocation(location);
  }
  openAddress();

  function reset(): void {
    dropPending();
    for (const storage of Object.values(storages)) storage.clear();
    clearCookies();
    openAddress();
    empty(skeleton.body);
  }

  return {
    stop: dropPending,
    reset,
    remove(): void {
      reset();
      session.linkTo = undefined;
      for (const restore of restores) restore();
      for (const node of Object.values(skeleton)) node.state = undefined;
      stateOf(skeleton.document).isPage = true;
      empty(skeleton.head);
    },
  };
}
