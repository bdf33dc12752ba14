/** fetch-mock takes the first route that matches. Here, a later mock of the same call wins. */
import type { FetchMock } from 'fetch-mock';

import { isEqual } from '../tree/equality';

export type RouteConfig = FetchMock['router']['routes'][number]['config'];

const CRITERIA = [
  'url',
  'method',
  'query',
  'params',
  'headers',
  'missingHeaders',
  'body',
  'matcherFunction',
] as const;

function isUnrestricted(config: RouteConfig, name: (typeof CRITERIA)[number]): boolean {
  return config[name] === undefined || (name === 'url' && config.url === '*');
}

/**
 * Whether `later` goes ahead of `earlier`: it has the same URL, or a narrower one than `*`, and no
 * criterion of theirs differs. A route with `repeat` keeps its place, so that `once` calls queue up.
 */
function overrides(later: RouteConfig, earlier: RouteConfig): boolean {
  return (
    !earlier.repeat &&
    CRITERIA.every(
      (name) =>
        isUnrestricted(earlier, name) ||
        isEqual(later[name], earlier[name]) ||
        (name === 'method' && later.method === undefined && isEqual(later.url, earlier.url)),
    )
  );
}

/** Moves the last route ahead of the first one that it overrides. */
export function placeLastRoute(routes: { config: RouteConfig }[]): void {
  const added = routes.pop();
  if (!added) return;
  const index = routes.findIndex((route) => overrides(added.config, route.config));
  routes.splice(index < 0 ? routes.length : index, 0, added);
}
