import { renderHookWith } from '../../../src/harness/render-hook';
import type { BuiltInQueries, Queries } from './queries/types';
import { render, type RenderOptions } from './render';

export interface RenderHookOptions<
  Props,
  Given extends Queries = BuiltInQueries,
  Own extends Element | Document | DocumentFragment = HTMLElement,
  Base extends Element | Document | DocumentFragment = Own,
> extends RenderOptions<Given, Own, Base> {
  /** The argument of the hook's first call. */
  initialProps?: Props | undefined;
}

export interface RenderHookResult<Value, Props> {
  /** `current` is what the hook returned in the last committed render. */
  result: { current: Value };
  /** Renders again, with this argument or with none. */
  rerender: (props?: Props) => void;
  unmount: () => void;
}

/** Renders a component that only calls `hook`. */
export function renderHook<Value, Props>(
  hook: (props: Props) => Value,
  { initialProps, ...options }: RenderHookOptions<Props> = {},
): RenderHookResult<Value, Props> {
  const { result, rerender, unmount } = renderHookWith(
    (element) => render(element, options) as never,
    hook,
    { initialProps },
  );
  return { result, rerender: (props) => rerender(props), unmount };
}
