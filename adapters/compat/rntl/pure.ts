/** The API of `@testing-library/react-native` 13, with no matchers and no clean-up registered. */
import type { jest as jestObject } from '@jest/globals';

import { cleanup } from '../../../src/environment/cleanup';
import { addClockDetector } from '../../../src/waiting/fake-clock';
import { thenFlush } from '../../../src/waiting/flush-async';
import { legacyClockOf } from '../../jest/legacy-clock';

export { resetToDefaults } from '../../../src/config';
export { getDefaultNormalizer } from '../../../src/queries/text-match';
export { act } from '../../../src/waiting/act';
export type {
  RenderHookResult,
  RenderHookResult as RenderHookAsyncResult,
} from '../../../src/harness/render-hook';
export {
  isHiddenFromAccessibility,
  isHiddenFromAccessibility as isInaccessible,
} from '../../native/accessibility/is-hidden';
export type { UserEventOptions as UserEventConfig } from '../../native/user/user-event';
export { configure, type Config } from './config';
export { fireEvent, fireEventAsync, userEvent } from './events';
export { within, within as getQueriesForElement } from './queries';
export { render, renderAsync, renderHook, renderHookAsync } from './render';
export type {
  RenderHookOptions,
  RenderOptions,
  RenderOptions as RenderAsyncOptions,
} from './render';
export { screen } from './result';
export type {
  DebugFunction,
  RenderResult,
  RenderResult as RenderAPI,
  RenderResult as RenderAsyncResult,
} from './result';
export { waitFor, waitForElementToBeRemoved } from './waiting';
export { cleanup };

/** Jest puts this in the scope of each CommonJS module. */
declare const jest: typeof jestObject | undefined;

if (typeof jest !== 'undefined') addClockDetector(legacyClockOf(jest));

export function cleanupAsync(): Promise<void> {
  return thenFlush(cleanup);
}
