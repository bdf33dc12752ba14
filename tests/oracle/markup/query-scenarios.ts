import type { ReactNode } from 'react';

import { renderBoth, type Query } from './both';

/** Each query comes with the places of the elements that it must find. The first element is 0. */
type Scenario = [title: string, markup: ReactNode, ...expectations: [Query, number[]][]];

export const role = (name: string, options?: object): Query => ['Role', name, options];

/** A test for each scenario, which Furrow and Testing Library must both pass. */
export function testOnBoth(scenarios: Scenario[]) {
  for (const [title, markup, ...expectations] of scenarios) {
    test(title, () => {
      const { ours, theirs } = renderBoth(markup);
      for (const side of [ours, theirs]) {
        expect(expectations.map(([query]) => [query, side.find(query)])).toEqual(expectations);
      }
    });
  }
}
