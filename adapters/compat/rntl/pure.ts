/** The API of `@testing-library/react-native` 13, with no matchers and no clean-up registered. */
import { cleanup } from '../../../src/environment/cleanup';
import { realSetImmediate } from '../../../src/environment/real-globals';
import { joinJestTimers } from './jest-timers';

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
