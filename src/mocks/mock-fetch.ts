import type { RouteMatcher, RouteResponse, UserRouteConfig } from 'fetch-mock';

import { onCleanup } from '../environment/cleanup';
import { nodeGlobal } from '../environment/real-globals';
import { replaceGlobal } from '../environment/replace-global';
import { sharedState } from '../environment/shared-state';
import { createFetchMock, type MockFetchResult } from './fetch-instance';

/** fetch-mock needs these, and jsdom has none of them. */
const FETCH_CLASSES = ['Request', 'Response', 'Headers', 'ReadableStream'] as const;

const state = sharedState('fetch', () => ({
  instance: undefined as MockFetchResult | undefined,
  /** What `fetch` was before it was mocked. */
  original: undefined as typeof fetch | undefined,
  /** Empty while `fetch` is not mocked. */
  restores: [] as (() => void)[],
}));

/** A spy that is restored after the mock puts this back, so it must then pass calls on. */
function mockedFetch(...args: Parameters<typeof fetch>): Promise<Response> {
  const { instance, original, restores } = state;
  if (instance && (restores.length > 0 || !original)) return instance.fetchHandler(...args);
  return (original as typeof fetch)(...args);
}

function activate(): MockFetchResult {
  if (state.restores.length === 0) {
    if (globalThis.fetch !== mockedFetch) state.original = globalThis.fetch;
    const missing = FETCH_CLASSES.filter((name) => !globalThis[name]);
    state.restores = missing.map((name) => replaceGlobal(name, nodeGlobal[name]));
    state.restores.push(replaceGlobal('fetch', mockedFetch));
    onCleanup(unmockFetches);
  }

  state.instance ??= createFetchMock({ activate, deactivate });
  // What `spy()` passes calls on to.
  if (state.original) state.instance.config.fetch = state.original;
  return state.instance;
}

function deactivate(): void {
  for (const restore of state.restores.splice(0)) restore();
}

/**
 * Replaces `fetch` until the end of the test, and adds a route. A call that no route matches fails,
 * and never reaches the network. Returns the fetch-mock instance, for more routes and the history.
 */
export function mockFetch(
  matcher?: RouteMatcher | UserRouteConfig,
  response?: RouteResponse,
  options?: UserRouteConfig | string,
): MockFetchResult {
  const instance = activate();
  if (matcher !== undefined)
    instance.route(matcher as RouteMatcher, response as RouteResponse, options);
  return instance;
}

/** Clears the routes and the history, and puts back the `fetch` that was there. */
export function unmockFetches(): void {
  state.instance?.restore();
}
