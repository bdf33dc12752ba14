/** `@testing-library/dom`, with Furrow's layers. */
import * as dom from '@testing-library/dom';

import { leavePageNodesToRunner } from '#core';
import type { DomElement } from 'furrow/dom';

import { elementOfPageNode, followJsdom } from '../../dom/internal';
import { sharingOptions, type FurrowOptions } from './layers/config';
import { advanceTimersInWaits } from './layers/fake-timers';
import { roleQueries } from './layers/queries';

export * from '@testing-library/dom';
export { queries, screen, within, within as getQueriesForElement } from './layers/queries';
export type * from './types';

export interface Config extends dom.Config, FurrowOptions {}
export type ConfigFn = (current: Config) => Partial<Config>;

export const { configure, getConfig } = sharingOptions<dom.Config>(dom);

export const findAllByRole: typeof dom.findAllByRole = roleQueries.findAllByRole;
export const findByRole: typeof dom.findByRole = roleQueries.findByRole;
export const getAllByRole: typeof dom.getAllByRole = roleQueries.getAllByRole;
export const getByRole: typeof dom.getByRole = roleQueries.getByRole;
export const queryAllByRole: typeof dom.queryAllByRole = roleQueries.queryAllByRole;
export const queryByRole: typeof dom.queryByRole = roleQueries.queryByRole;

/** The fluent `Element` of a node, with its props, the components in it, and the rest of `furrow/dom`. */
export function elementOf(node: Element): DomElement {
  return elementOfPageNode(node);
}

followJsdom();
leavePageNodesToRunner();
advanceTimersInWaits();
