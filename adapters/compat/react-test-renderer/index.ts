/** Runs suites that were written for react-test-renderer. */
import { version } from 'react';

import { reactAct as act } from '#core';

import { batchedUpdates as unstable_batchedUpdates, create } from './create';

export type { TreeElement as ReactTestRendererTree } from '#core';
export type {
  JsonElement as ReactTestRendererJSON,
  JsonNode as ReactTestRendererNode,
  TestNode as ReactTestInstance,
} from 'furrow';
export type { ReactTestRenderer, TestRendererOptions } from './create';
export { act, create, unstable_batchedUpdates, version };

export default { act, create, unstable_batchedUpdates, version };
