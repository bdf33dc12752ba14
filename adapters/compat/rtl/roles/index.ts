/**
 * Testing Library's own `…ByRole` queries, made fast. Their time goes into working out the name of
 * each element that has the role. So those that cannot have the wanted name are ruled out first, and
 * the library gets the rest: it confirms each match, and words each error.
 */
import type * as Dom from '@testing-library/dom';

import { withLatePrinting } from './late-printing';
import { withShortlist } from './shortlist';
import { nameSieve } from './sieve';

type Variant = 'get' | 'getAll' | 'query' | 'queryAll' | 'find' | 'findAll';
export type RoleQueries = Pick<typeof Dom, `${Variant}ByRole`>;

type Query = (
  container: HTMLElement,
  role: Dom.ByRoleMatcher,
  options?: Dom.ByRoleOptions,
) => unknown;
type WaitOptions = Dom.waitForOptions & Partial<Pick<Dom.Config, 'showOriginalStackTrace'>>;
type Find = (...args: [...Parameters<Query>, WaitOptions?]) => Promise<unknown>;

/** The six role queries of `dom`, unbound. */
export function fastRoleQueries(dom: typeof Dom): RoleQueries {
  const { queries, getConfig, waitFor } = dom;
  const { getElementError } = getConfig();

  const sifting =
    (query: Query): Query =>
    (...args) => {
      const [container, , options] = args;
      const sieve = nameSieve(container, options, getConfig());
      return sieve ? withShortlist(container, sieve, () => query(...args)) : query(...args);
    };

  const waiting =
    (get: Query, find: Find): Find =>
    (container, role, options, waitOptions) => {
      // A suggestion names the variant that was called.
      if (options?.suggest ?? getConfig().throwSuggestions) {
        return find(container, role, options, waitOptions);
      }
      const attempt = (): unknown => get(container, role, options);
      const quickAttempt = (): unknown => {
        const config = getConfig();
        const keepsStack = waitOptions?.showOriginalStackTrace ?? config.showOriginalStackTrace;
        const mayPrintLate = !keepsStack && config.getElementError === getElementError;
        return mayPrintLate ? withLatePrinting(config, attempt) : attempt();
      };
      return waitFor(quickAttempt, { container, ...waitOptions });
    };

  const getByRole = sifting(queries.getByRole);
  const getAllByRole = sifting(queries.getAllByRole);
  return {
    getByRole,
    getAllByRole,
    queryByRole: sifting(queries.queryByRole),
    queryAllByRole: sifting(queries.queryAllByRole),
    findByRole: waiting(getByRole, queries.findByRole),
    findAllByRole: waiting(getAllByRole, queries.findAllByRole),
  } as RoleQueries;
}
