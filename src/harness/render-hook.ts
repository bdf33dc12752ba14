import { createElement, useEffect, type ReactElement } from 'react';

import type { RenderOptions } from '../config';
import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { thenFlush } from '../waiting/flush-async';

export interface RenderHookOptions<Own> extends RenderOptions {
  /** The argument of the hook's first call. */
  initialProps?: Own | undefined;
}

export interface RenderHookResult<Value, Own> {
  /** `current` is what the hook returned in the last committed render. */
  readonly result: { readonly current: Value };
  /** Renders again, with a new argument or, given none, the last one. */
  readonly rerender: (props?: Own) => void;
  readonly rerenderAsync: (props?: Own) => Promise<void>;
  readonly unmount: () => void;
  readonly unmountAsync: () => Promise<void>;
}

export type RenderHook<Wrap extends 'sync' | 'async' = 'sync'> = <Value, Own = undefined>(
  hook: (props: Own) => Value,
  options?: RenderHookOptions<Own>,
) => Wrap extends 'sync' ? RenderHookResult<Value, Own> : Promise<RenderHookResult<Value, Own>>;

interface Rendered {
  rerender: (element: ReactElement) => unknown;
  unmount: () => void;
  unmountAsync: () => Promise<void>;
}

/** `renderHook`, on top of a platform's `render`. */
export function renderHookWith<Value, Own>(
  render: (element: ReactElement, options: RenderOptions) => Rendered,
  hook: (props: Own) => Value,
  { initialProps, ...options }: RenderHookOptions<Own> = {},
): RenderHookResult<Value, Own> {
  if (typeof hook !== 'function') {
    throw misuse(
      `\`renderHook\` expects a function, but got ${describeValue(hook)}. ` +
        'Write `renderHook(() => useThing())`.',
    );
  }

  const result = { current: null as Value };
  function HookHost({ argument }: { argument: Own | undefined }): null {
    const value = hook(argument as Own);
    useEffect(() => {
      result.current = value;
    });
    return null;
  }

  let argument = initialProps;
  const rendered = render(createElement(HookHost, { argument }), options);
  const rerender = (...next: [props?: Own]): void => {
    if (next.length > 0) [argument] = next;
    rendered.rerender(createElement(HookHost, { argument }));
  };
  return {
    result,
    rerender,
    rerenderAsync: (...next) => thenFlush(() => rerender(...next)),
    unmount: rendered.unmount,
    unmountAsync: rendered.unmountAsync,
  };
}
