import { createHarness, type Props } from 'furrow';

import { adapter } from './adapter';
import type { DomKind } from './element';
import type { finders } from './queries/finders';

export * from '../test-api';
export { configure } from './config';
export { DomElement, type InferComponentProps } from './element';
export type {
  EventMap,
  EventOptions,
  EventType,
  ExpandedEventOptions,
  HostComponentType,
  InferEventFromHandler,
  InferHostElement,
  InferHostElementFromEvent,
} from './event-options';
export { createEvent, fireEvent } from './events/fire-event';
export { mockEvent, mockSyntheticEvent } from './events/mock-event';
export * from './queries/public';
export type * from './rut-types';
export type { UserEventOptions } from './user/session';
export { userEvent, type UserEvent } from './user/user-event';
export { mockDocument, type MockDocumentResult } from './window/mock-document';

export const { render, renderAndWait, renderAsync, renderHook, renderHookAsync, screen, within } =
  createHarness<DomKind, typeof finders>(adapter);

/** What `render` gives. */
export type RenderResult<Own = Props> = ReturnType<typeof render<Own>>;
