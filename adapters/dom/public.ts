/** What `furrow/dom` exports. */
import '../shared/next-advice';
import './mocks/advice';

export * from '../shared/test-api';
export { configure, type RenderOptions } from './config';
export { DomElement, type ByRoleOptions, type InferComponentProps, type Matcher } from './element';
export type {
  EventMap,
  EventOptions,
  EventType,
  ExpandedEventOptions,
  HostComponentType,
  InferEventFromHandler,
  InferHostElement,
  InferHostElementFromEvent,
} from './events/event-options';
export { createEvent, fireEvent } from './events/fire-event';
export { mockEvent, mockSyntheticEvent } from './events/mock-event';
export type { LayoutBox } from './mocks/layout/boxes';
export { mockLayout, type MockLayoutResult } from './mocks/layout/mock-layout';
export { mockViewport, type MockViewportResult, type ViewportOptions } from './mocks/mock-viewport';
export * from './queries/public';
export {
  render,
  renderAndWait,
  renderAsync,
  renderHook,
  renderHookAsync,
  screen,
  within,
  type RenderHookOptions,
  type RenderResult,
} from './render';
export type * from './rut-types';
export type { KeyboardKey, PointerKey, UserEventOptions } from './user/options';
export type { PointerAction } from './user/pointer-script';
export { userEvent, type UserEvent } from './user/user-event';
export { mockDocument, type MockDocumentResult } from './stand-in/window/mock-document';
