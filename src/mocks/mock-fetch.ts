import type { RouteMatcher, RouteResponse, UserRouteConfig } from 'fetch-mock';

import { awaitTurnBeforeCleanup, onCleanup, perTest } from '../environment/cleanup';
import { sharedState } from '../environment/shared-state';
import { isRunning } from '../renderer/scheduler';
import { createFetchMock, type MockFetchResult } from './fetch-instance';
import { GlobalFetch, isLent } from './global-fetch';
import { unmounting } from './late-answers';
import { LateCalls } from './late-calls';

const state = sharedState('fetch', () => ({
  instance: undefined as MockFetchResult | undefined,
  /** The instance's options as each test finds them. */
  defaults: {},
  global: new GlobalFetch(mockedFetch),
}));

/** One test's use of the mock. */
const usage = perTest('fetch', () => {
  const lateCalls = new LateCalls();
  awaitTurnBeforeCleanup();
  onCleanup(() => state.instance && lateCalls.takeOver(state.instance));
  onCleanup(resetOptions);
  return lateCalls;
});

/** Runs an unmount, so that whatever it sets off finds this test's mock, however late. */
export function keepingFetchMocked(unmount: () => void): void {
  if (!state.global.isMocked) return unmount();
  const flag = unmounting();
  const { isUnderWay } = flag;
  flag.isUnderWay = true;
  try {
    usage().aftermath.follow(unmount);
  } finally {
    flag.isUnderWay = isUnderWay;
  }
}

/** A spy that is restored after the mock puts this back, so it must then pass calls on. */
function mockedFetch(...args: Parameters<typeof fetch>): Promise<Response> {
  // A client may have kept this, and call it for the clean-up of an earlier test.
  if (isLent(globalThis.fetch) && !isRunning()) return fetch(...args);
  const { original, isMocked } = state.global;
  if (!state.instance || (original && !isMocked)) return (original as typeof fetch)(...args);
  return state.instance.fetchHandler(...args);
}

function activate(): MockFetchResult {
  const { global } = state;
  global.install();
  usage();
  onCleanup(unmockFetches);

  if (!state.instance) {
    state.instance = createFetchMock({ activate, deactivate: () => global.restore() });
    state.defaults = { ...state.instance.config };
  }
  // What `spy()` passes calls on to.
  if (global.original) state.instance.config.fetch = global.original;
  return state.instance;
}

function resetOptions(): void {
  if (!state.instance) return;
  // The router and the history hold the first object, even if a test has assigned another.
  const { config } = state.instance.router;
  for (const name of Object.keys(config)) Reflect.deleteProperty(config, name);
  state.instance.config = Object.assign(config, state.defaults);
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
