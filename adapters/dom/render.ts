/** The core's harness, with what Testing Library adds to a result. */
import { NODE } from '#core';
import {
  createHarness,
  elementOf,
  type Handle,
  type HostNode,
  type Props,
  type RenderHookOptions as CoreHookOptions,
  type RenderHookResult,
  TestNode,
} from 'furrow';
import type { ReactElement } from 'react';

import { adapter } from './adapter';
import type { RendererOption, RenderOptions } from './config';
import type { DomElement, DomKind } from './element';
import { freezeChildren } from './frozen-fragment';
import { pageOf } from './page';
import type { DomFinders } from './queries/finders';

const harness = createHarness<DomKind, DomFinders<DomElement>>(adapter);

interface DomResult {
  /** The body, which holds every root and the portals into it. */
  readonly baseElement: DomElement;
  /** A copy of the markup as it is now, for a snapshot or for `toEqual`. */
  readonly asFragment: () => object;
}

/** What `render` gives. */
export type RenderResult<Own = Props> = ReturnType<typeof harness.render<Own>> & DomResult;

function extend<Result extends { readonly container: Handle }>(result: Result): Result & DomResult {
  const container = result.container[NODE].host as HostNode;
  return Object.assign(result, {
    baseElement: elementOf(TestNode.of(pageOf(container).body)) as DomElement,
    asFragment: () => freezeChildren(container),
  });
}

/** Renders an element and commits it, with effects. */
export function render<Own = Props>(
  element: ReactElement<Own>,
  options?: RenderOptions,
): RenderResult<Own> {
  return extend(harness.render(element, options));
}

/** `render`, then waits for the promises, fetches and near timeouts that it set off. */
export function renderAndWait<Own = Props>(
  element: ReactElement<Own>,
  options?: RenderOptions,
): Promise<RenderResult<Own>> {
  return harness.renderAndWait(element, options).then(extend);
}

/** `render`, then lets ready promises run. It waits for no timer or fetch. */
export function renderAsync<Own = Props>(
  element: ReactElement<Own>,
  options?: RenderOptions,
): Promise<RenderResult<Own>> {
  return harness.renderAsync(element, options).then(extend);
}

export interface RenderHookOptions<Own> extends CoreHookOptions<Own>, RendererOption {}

/** Renders a component that only calls `hook`. */
export const renderHook: <Value, Own = undefined>(
  hook: (props: Own) => Value,
  options?: RenderHookOptions<Own>,
) => RenderHookResult<Value, Own> = harness.renderHook;

/** `renderHook`, then lets ready promises run. */
export const renderHookAsync: <Value, Own = undefined>(
  hook: (props: Own) => Value,
  options?: RenderHookOptions<Own>,
) => Promise<RenderHookResult<Value, Own>> = harness.renderHookAsync;

export const { screen, within } = harness;
