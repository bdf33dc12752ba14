import { detach, replaceGlobal, sharedState } from 'furrow';

import { realDocument } from '../../page';
import { skeleton } from '../model/skeleton';
import { stateOf } from '../model/state';
import { createNavigation } from './history';
import { MemoryStorage } from './storage';
import { windowMembers } from './window';

export interface MockDocumentResult {
  /** Takes the globals away again, with the listeners on them. It can be repeated. */
  restore(): void;
}

const state = sharedState('dom.mockDocument', () => ({
  active: null as MockDocumentResult | null,
}));

function browserGlobals(): Record<string, unknown> {
  return {
    ...windowMembers(),
    ...createNavigation(),
    window: globalThis,
    self: globalThis,
    Storage: MemoryStorage,
    localStorage: new MemoryStorage(),
    sessionStorage: new MemoryStorage(),
    navigator: {
      userAgent: 'Furrow',
      platform: '',
      language: 'en-US',
      languages: ['en-US'],
      onLine: true,
    },
  };
}

/** Forgets what scripts did to the page. The trees that are mounted stay. */
function clearPage(): void {
  for (const node of Object.values(skeleton)) node.state = undefined;
  for (const parent of [skeleton.head, skeleton.body]) {
    for (const child of parent.children) if (child.isText || !child.fiber) detach(child);
  }
}

/**
 * Gives the node environment a minimal `document`, `window` and `HTMLElement`, over the nodes that
 * refs receive. They last for the test file. Where there is a real document, it does nothing.
 */
export function mockDocument(): MockDocumentResult {
  if (realDocument()) return { restore() {} };
  if (state.active) return state.active;

  const restores = Object.entries(browserGlobals()).map(([name, value]) =>
    replaceGlobal(name, value),
  );
  stateOf(skeleton.window).standIn = globalThis;

  const mock: MockDocumentResult = {
    restore() {
      if (state.active !== mock) return;
      state.active = null;
      for (const restore of restores) restore();
      clearPage();
    },
  };
  return (state.active = mock);
}
