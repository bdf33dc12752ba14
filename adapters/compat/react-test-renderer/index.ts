/** Runs suites that were written for react-test-renderer. */
import { version } from 'react';

import { reactAct as act } from '../../../src/renderer/act-bridge';
import { batchedUpdates as unstable_batchedUpdates, create } from './create';

export type {
  JsonElement as ReactTestRendererJSON,
  JsonNode as ReactTestRendererNode,
} from '../../../src/renderer/json';
export type { TreeElement as ReactTestRendererTree } from '../../../src/tree/serialize';
export type { TestNode as ReactTestInstance } from '../../../src/tree/test-node';
export type { ReactTestRenderer, TestRendererOptions } from './create';
export { act, create, unstable_batchedUpdates, version };

export default { act, create, unstable_batchedUpdates, version };
