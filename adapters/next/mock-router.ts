import { announceOperation, frameworkHooks, type FrameworkHooks, turn } from '#core';
import { perform, perTest, reportFailure } from 'furrow';
import { createElement, type ReactNode } from 'react';

import { CookieJar } from './cookie-jar';
import { nextInternals, type Served } from './internals';
import { LeftPages } from './left-pages';
import { answerLinks } from './links';
import { Navigation } from './navigation';
import { checkOptions, type MockRouterOptions } from './options';
import { RouterProvider } from './provider';
import { serveRequest } from './request';
import { followUncaught } from './uncaught-redirects';

/** Next's App Router, for one test. The methods work when destructured. */
export interface MockRouter {
  /** Pass it to `render` as the `wrapper`. */
  readonly Provider: (props: { children?: ReactNode }) => ReactNode;
  /** The path, the query and the hash. For another site, the whole URL. */
  readonly url: string;
  /** The cookies as they are now, with what actions have set and deleted. */
  readonly cookies: Record<string, string>;
  readonly push: (url: string) => void;
  readonly replace: (url: string) => void;
  readonly back: () => void;
  readonly forward: () => void;
  /** Has the async components run again. It does not wait for them. */
  readonly refresh: () => void;
}

interface Session {
  readonly navigation: Navigation;
  readonly jar: CookieJar;
  readonly pages: LeftPages;
}

/** The router that answers Next's server functions: the last that was made or rendered. */
const serving = perTest('next', () => {
  const state = { session: undefined as unknown as Session };
  const inRender = serveRequest(() => servedBy(state.session));
  const follow = (error: unknown): boolean => state.session.navigation.follow(error, 'action');
  Object.assign(frameworkHooks(), {
    aroundAsync: (call) => state.session.pages.run({ ...call, run: () => inRender(call.run) }),
    onActionError: follow,
    claimsFailure: follow,
  } satisfies FrameworkHooks);
  answerLinks();
  followUncaught(follow);
  return state;
});

function servedBy({ navigation, jar }: Session): Served {
  const { headers, cookies, mutableCookies } = jar;
  const onRevalidate = navigation.router.refresh;
  return { url: navigation.history.page, headers, cookies, mutableCookies, onRevalidate, after };
}

/** For `after()`: runs its task in the next turn of the event loop. A failure fails the test. */
function after(task: unknown): void {
  const finish = announceOperation({ label: 'a task of `after()`' });
  void turn()
    .then(() => (typeof task === 'function' ? (task as () => unknown)() : task))
    .catch(reportFailure)
    .then(finish);
}

/** Makes an App Router that is at `url`, and a request with these headers and cookies. */
export function mockRouter(url = '/', options: MockRouterOptions = {}): MockRouter {
  nextInternals();
  checkOptions(options);
  const navigation = new Navigation(url, options.params ?? {});
  const { history, router } = navigation;
  const jar = new CookieJar(options);
  const session = { navigation, jar, pages: new LeftPages(() => history.page.pathname) };
  serving().session = session;

  return {
    Provider({ children }) {
      serving().session = session;
      return createElement(RouterProvider, { navigation }, children);
    },
    get url() {
      return history.href;
    },
    get cookies() {
      return Object.fromEntries(jar.cookies.getAll().map(({ name, value }) => [name, value]));
    },
    push: (href) => perform(() => router.push(href)),
    replace: (href) => perform(() => router.replace(href)),
    back: () => perform(router.back),
    forward: () => perform(router.forward),
    refresh: () => perform(router.refresh),
  };
}
