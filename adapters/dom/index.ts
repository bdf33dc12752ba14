import { createHarness } from 'furrow';

import { adapter } from './adapter';
import type { DomKind } from './element';
import type { finders } from './queries/finders';

export * from '../test-api';
export { configure } from './config';
export { DomElement, type InferComponentProps } from './element';

export const { render, renderAndWait, renderAsync, renderHook, renderHookAsync, screen, within } =
  createHarness<DomKind, typeof finders>(adapter);
