import type * as FetchMockModule from 'fetch-mock';
import type { CallLog, FetchMock } from 'fetch-mock';

import { bullets } from '../debug/layout';
import { placeLastRoute, type RouteConfig } from './route-order';

/** A fetch-mock 12 instance, with two methods of version 9. */
export interface MockFetchResult extends FetchMock {
  /** Version 9's name for `route`. */
  mock: FetchMock['route'] & ((...args: Parameters<FetchMock['route']>) => this);
  /** Clears the routes and the history, and puts back the `fetch` that was there. */
  restore(): this;
}

/** `activate` is called for each new route, so that a restored instance can be used again. */
export function createFetchMock(activate: () => void, restore: () => void): MockFetchResult {
  // Loaded on first use: most test files mock no fetch.
  const { FetchMock, defaultFetchMockConfig } = require('fetch-mock') as typeof FetchMockModule;
  const config = { ...defaultFetchMockConfig, Request, Response, Headers, allowRelativeUrls: true };
  const instance = new FetchMock(config);
  const { router } = instance;

  const addRoute = router.addRoute.bind(router);
  router.addRoute = (...args): void => {
    addRoute(...args);
    placeLastRoute(router.routes);
    activate();
  };

  const execute = router.execute.bind(router);
  router.execute = (call): Promise<Response> =>
    execute(call).catch((error: unknown) => {
      throw call.route || call.signal?.aborted ? error : unmatched(call, router.routes);
    });

  return Object.assign(instance, {
    mock: instance.route.bind(instance),
    restore() {
      restore();
      return instance;
    },
  }) as MockFetchResult;
}

function unmatched({ url, options }: CallLog, routes: { config: RouteConfig }[]): Error {
  const list = bullets(routes, ({ config }) => {
    const target = (config.url ?? 'a custom matcher') as string | RegExp | URL;
    const limit = config.repeat ? ` (repeat: ${config.repeat})` : '';
    return `${config.method?.toUpperCase() ?? 'any method'} ${String(target)}${limit}`;
  });
  return new Error(
    `No mocked route matches ${(options.method ?? 'GET').toUpperCase()} ${url}. ` +
      `Add one with \`mockFetch\`. ${list ? `These routes exist:\n${list}` : 'There are no routes.'}`,
  );
}
