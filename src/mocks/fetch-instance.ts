import type * as FetchMockModule from 'fetch-mock';
import type { CallLog, FetchMock } from 'fetch-mock';

import { bullets } from '../debug/layout';
import { watchBody } from '../waiting/watch-fetch';
import { withAbortableBody } from './abort';
import { gateOfCall, type Gate } from './late-answers';
import { placeLastRoute, type RouteConfig } from './route-order';

/** A fetch-mock 12 instance, with two methods of version 9. */
export interface MockFetchResult extends FetchMock {
  /** Version 9's name for `route`. */
  mock: FetchMock['route'] & ((...args: Parameters<FetchMock['route']>) => this);
  /** Clears the routes and the history, and puts back the `fetch` that was there. */
  restore(): this;
}

/** How an instance comes to stand behind the global `fetch`, and ceases to. */
interface Activation {
  /** Called for each new route too, so that a restored instance can be used again. */
  activate: () => void;
  deactivate: () => void;
}

export function createFetchMock({ activate, deactivate }: Activation): MockFetchResult {
  // Loaded on first use: most test files mock no fetch.
  const { FetchMock, defaultFetchMockConfig } = require('fetch-mock') as typeof FetchMockModule;
  const config = { ...defaultFetchMockConfig, Request, Response, Headers, allowRelativeUrls: true };
  const instance = new FetchMock(config);
  const { router, callHistory } = instance;

  const addRoute = router.addRoute.bind(router);
  router.addRoute = (...args): void => {
    addRoute(...args);
    placeLastRoute(router.routes);
    activate();
  };

  const setFallback = router.setFallback.bind(router);
  router.setFallback = (response): void => {
    setFallback(response);
    activate();
  };

  // fetch-mock does not pass its configuration on to the filters of the history.
  const calls = callHistory.calls.bind(callHistory);
  callHistory.calls = (filter, options): CallLog[] =>
    calls(filter, options || isMatcher(filter) ? { allowRelativeUrls: true, ...options } : options);

  // The gates go inside, so that `callHistory.flush` waits for the very promises that the caller has.
  const gates = new WeakMap<object, Gate>();
  instance.fetchHandler = new Proxy(instance.fetchHandler, {
    apply(handle, receiver, args: Parameters<typeof fetch>) {
      // fetch-mock takes a moment to read a `Request`, in which the test may end.
      if (args[0] instanceof config.Request) gates.set(args[0], gateOfCall());
      return Reflect.apply(handle, receiver, args);
    },
  });

  const execute = router.execute.bind(router);
  router.execute = (call): Promise<Response> => {
    const gate = (call.request && gates.get(call.request)) ?? gateOfCall();
    gates.set(call, gate);
    return gate(
      execute(call).catch((error: unknown) => {
        // fetch-mock gives every abort the same reason.
        if (call.signal?.aborted) throw call.signal.reason ?? error;
        throw call.route ? error : unmatched(call, router.routes);
      }),
    );
  };

  const generate = router.generateResponse.bind(router);
  router.generateResponse = async (call): ReturnType<typeof generate> => {
    const made = await generate(call);
    const response = call.signal ? withAbortableBody(made.response, call.signal) : made.response;
    watchBody(response, (read) => gates.get(call)?.(read as Promise<unknown>));
    return { ...made, response };
  };

  const chained = (action: () => void) => (): FetchMock => {
    action();
    return instance;
  };
  return Object.assign(instance, {
    mock: instance.route.bind(instance),
    restore: () => instance.hardReset({ includeSticky: true }),
    // fetch-mock's own would swap `fetch` unseen, and later routes would be passed over.
    mockGlobal: chained(activate),
    unmockGlobal: chained(deactivate),
  }) as MockFetchResult;
}

/** The other filters, a route's name and whether a call was matched, refuse empty options. */
function isMatcher(filter: unknown): boolean {
  return typeof filter === 'string' ? /[^\da-z-]/i.test(filter) : typeof filter === 'object';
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
