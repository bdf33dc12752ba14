/**
 * Next takes a page away when the URL leaves it, but a test's tree stays. Such a page must not
 * redirect again, nor fail the test with `notFound()` for the item that an action has just deleted.
 */
import { areSameProps, type AsyncCall } from '#core';
import type { ReactNode } from 'react';

import { isRefusal, redirectOf } from './internals';

interface Visit extends Omit<AsyncCall, 'run'> {
  /** Where the component first ran with these props. */
  readonly pathname: string;
  hasRedirected?: boolean;
}

export class LeftPages {
  readonly #visits: Visit[] = [];
  readonly #pathname: () => string;

  constructor(pathname: () => string) {
    this.#pathname = pathname;
  }

  /** Runs an async component. One of a page that has been left gives nothing in place of those two. */
  async run({ component, props, run }: AsyncCall): Promise<ReactNode> {
    let visit = this.#visits.find(
      (each) => each.component === component && areSameProps(each.props, props),
    );
    if (!visit) this.#visits.push((visit = { component, props, pathname: this.#pathname() }));
    const isLeft = (): boolean => visit.pathname !== this.#pathname();
    if (visit.hasRedirected && isLeft()) return null;

    visit.hasRedirected = false;
    try {
      return await run();
    } catch (error) {
      if (isLeft() && (isRefusal(error) || redirectOf(error))) return null;
      visit.hasRedirected = redirectOf(error) !== undefined;
      throw error;
    }
  }
}
