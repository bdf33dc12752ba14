import { createHarness } from 'furrow';

import { adapter } from './adapter';
import type { NativeKind } from './element';
import type { finders } from './queries/finders';

export * from '../shared/test-api';
export { configure } from 'furrow';
export {
  isHiddenFromAccessibility,
  isHiddenFromAccessibility as isInaccessible,
} from './accessibility/is-hidden';
export { type Device, type DeviceOptions, mockDevice } from './device/mock-device';
export { NativeElement, type InferComponentProps } from './element';
export { fireEvent, fireEventAsync } from './events/fire-event';
export type { Layout } from './events/payloads';
export type { RoleOptions } from './queries/role';
export type { TextOptions } from './queries/text';
export type { AccessibilityActionName } from './user/accessibility-action';
export type { TypeOptions } from './user/editing';
export type { PressOptions } from './user/press';
export type { ScrollToOptions } from './user/scroll';
export type { SwipeOptions } from './user/swipe';
export { userEvent, type User, type UserEventOptions } from './user/user-event';

export const { render, renderAndWait, renderAsync, renderHook, renderHookAsync, screen, within } =
  createHarness<NativeKind, typeof finders>(adapter);

/** Another name for `within`. */
export const getQueriesForElement = within;
