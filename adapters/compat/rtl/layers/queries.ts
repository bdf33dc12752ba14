/** Puts the fast role queries wherever DOM Testing Library offers its own. */
import * as dom from '@testing-library/dom';

import { duringPage } from '../page';
import { fastRoleQueries, type RoleQueries } from '../roles';

export const roleQueries: RoleQueries = fastRoleQueries(dom);

export const queries: typeof dom.queries = { ...dom.queries, ...roleQueries };

export const within = ((element: HTMLElement, given: object = queries, ...rest: []): object =>
  dom.within(element, given as never, ...rest)) as typeof dom.within;

/** A new object, since a library that imports the real `screen` is none of Furrow's business. */
export const screen: dom.Screen = { ...dom.screen, ...duringPage(() => within(document.body)) };
