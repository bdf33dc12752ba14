import type { JSXElementConstructor, ReactElement } from 'react';

import { renderHookWith, thenFlush } from '#core';
import {
  createHarness,
  type Harness,
  type RenderHookResult,
  type RenderOptions as CoreOptions,
} from 'furrow';

import { adapter, validatingAdapter } from './adapter';
import { asElement } from './as-element';
import { faceOf, type RenderResult } from './result';
import { show } from './screen';

export interface RenderOptions {
  wrapper?: JSXElementConstructor<{ children: ReactElement }> | undefined;
  /** What a ref on a host element receives. */
  createNodeMock?: CoreOptions['mockRef'];
  /** Throw if text stands outside a `Text`. */
  unstable_validateStringsRenderedWithinText?: boolean | undefined;
  unstable_strictMode?: boolean | undefined;
  /** Has no effect: every root is concurrent. */
  concurrentRoot?: boolean | undefined;
}

export interface RenderHookOptions<Own> extends RenderOptions {
  initialProps?: Own | undefined;
}

const lenient = createHarness(adapter);
let validating: Harness | undefined;

export function render(element: ReactElement, options?: RenderOptions | null): RenderResult {
  const harness = options?.unstable_validateStringsRenderedWithinText
    ? (validating ??= createHarness(validatingAdapter))
    : lenient;
  const result = harness.render(asElement(element) as ReactElement<never>, {
    wrapper: options?.wrapper as CoreOptions['wrapper'],
    mockRef: options?.createNodeMock,
    strict: options?.unstable_strictMode,
  });
  return show(faceOf(() => result as never));
}

export function renderAsync(element: ReactElement, options?: RenderOptions): Promise<RenderResult> {
  return thenFlush(() => render(element, options));
}

export function renderHook<Value, Own = undefined>(
  hook: (props: Own) => Value,
  options?: RenderHookOptions<Own> | null,
): RenderHookResult<Value, Own> {
  const initialProps = options?.initialProps;
  const rendered = renderHookWith((element) => render(element, options), hook, { initialProps });
  // Given no argument, RNTL calls the hook with none. Furrow would use the last one.
  return {
    ...rendered,
    rerender: (props) => rendered.rerender(props),
    rerenderAsync: (props) => rendered.rerenderAsync(props),
  };
}

export function renderHookAsync<Value, Own = undefined>(
  hook: (props: Own) => Value,
  options?: RenderHookOptions<Own>,
): Promise<RenderHookResult<Value, Own>> {
  return thenFlush(() => renderHook(hook, options));
}
