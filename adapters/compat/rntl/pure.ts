/** The API of `@testing-library/react-native` 13, with no matchers and no clean-up registered. */
import { realSetImmediate } from '#core';
import { cleanup } from 'furrow';

import { joinJestTimers } from './jest-timers';

export {
  act,
  getDefaultNormalizer,
  type RenderHookResult,
  type RenderHookResult as RenderHookAsyncResult,
  resetToDefaults,
} from 'furrow';
export {
  isHiddenFromAccessibility,
  isHiddenFromAccessibility as isInaccessible,
  type UserEventOptions as UserEventConfig,
} from '../../native/internal';
export { configure, type Config } from './config';
export { fireEvent, fireEventAsync, userEvent } from './events';
export { within, within as getQueriesForElement } from './queries';
export { render, renderAsync, renderHook, renderHookAsync } from './render';
export type {
  RenderHookOptions,
  RenderOptions,
  RenderOptions as RenderAsyncOptions,
} from './render';
export { screen } from './screen';
export type {
  DebugFunction,
  RenderResult,
  RenderResult as RenderAPI,
  RenderResult as RenderAsyncResult,
} from './result';
export { waitFor, waitForElementToBeRemoved } from './waiting';
export { cleanup };

joinJestTimers();

/** Then ready promises run. What a fake clock holds, a faked `nextTick` included, stays there. */
export async function cleanupAsync(): Promise<void> {
  cleanup();
  await new Promise((resolve) => realSetImmediate(resolve));
}
