/**
 * Outside Next's bundler, `next/link` and `next/form` are the Pages Router's, and look for its
 * context. To provide that would also let `useRouter` from `next/router` work, which throws in a
 * real App Router. So only these two are answered, from a context of Furrow's.
 */
import { replaceGlobal } from '#core';
import { onCleanup } from 'furrow';
import { createContext, type Context } from 'react';

import { nextInternals } from './internals';

export const LinkRouterContext: Context<unknown> = createContext<unknown>(null);

/** All that the two ask of a router. With no `beforePopState`, they call it as the App Router. */
export function linkRouterFor(router: object, { pathname, search, hash }: URL): object {
  return { ...router, pathname, asPath: pathname + search + hash, prefetch: async () => {} };
}

/** Lasts until the test ends. */
export function answerLinks(): void {
  const { Link, Form, RouterContext } = nextInternals();
  // The module itself, where Next looks the hook up at each call. An import would be a copy.
  const react = require('react') as { useContext: (context: Context<unknown>) => unknown };

  function apply(render: () => unknown, receiver: unknown, args: unknown[]): unknown {
    const { useContext } = react;
    react.useContext = (context) =>
      useContext(context === RouterContext ? LinkRouterContext : context);
    try {
      return Reflect.apply(render, receiver, args);
    } finally {
      react.useContext = useContext;
    }
  }

  // `Link` sets a timer through it, also where there is no window.
  if (typeof self === 'undefined') onCleanup(replaceGlobal('self', globalThis));

  for (const component of [Link, Form]) {
    const { render } = component;
    if (!render) continue;
    component.render = new Proxy(render, { apply });
    onCleanup(() => (component.render = render));
  }
}
