/** `@testing-library/react/pure`, with Furrow's layers. */
import * as library from '@testing-library/react/pure';

import { sharingOptions, type FurrowOptions } from './layers/config';
import { advanceTimersInWaits } from './layers/fake-timers';

export * from '@testing-library/react/pure';
export {
  elementOf,
  findAllByRole,
  findByRole,
  getAllByRole,
  getByRole,
  getQueriesForElement,
  queries,
  queryAllByRole,
  queryByRole,
  screen,
  within,
} from './dom';
export { cleanup, render, renderHook } from './layers/render';
export type * from './types';

export interface Config extends library.Config, FurrowOptions {}
export type ConfigFn = (current: Config) => Partial<Config>;

export const { configure, getConfig } = sharingOptions<library.Config>(library);

advanceTimersInWaits();
