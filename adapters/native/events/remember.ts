/** A control reports what has already happened to it, so an event that a test makes changes it too. */
import type { HostNode } from 'furrow';

import { stateOf, type Point, type Size } from '../controls';
import { hasFocus, setFocusedInput } from '../focus/current';
import { isScrollView, isTextInput } from '../host-types';

export const SCROLL_HANDLER = /^on(Scroll(BeginDrag|EndDrag)?|MomentumScroll(Begin|End))$/;

interface Report {
  nativeEvent?: { text?: unknown; contentOffset?: Partial<Point>; layout?: Partial<Point & Size> };
}

function reportIn(payload: unknown): NonNullable<Report['nativeEvent']> {
  return (payload as Report | null | undefined)?.nativeEvent ?? {};
}

/** An input's text, and a scroll view's offset. */
export function rememberValues(node: HostNode, handler: string, payload: unknown): void {
  const { text, contentOffset } = reportIn(payload);
  if (isTextInput(node)) {
    const reported = handler === 'onChangeText' ? payload : handler === 'onChange' && text;
    if (typeof reported === 'string') stateOf(node).text = reported;
  } else if (contentOffset && isScrollView(node) && SCROLL_HANDLER.test(handler)) {
    stateOf(node).offset = { x: contentOffset.x || 0, y: contentOffset.y || 0 };
  }
}

/** The values, the focus, and a view's layout. */
export function rememberAll(node: HostNode, handler: string, payload: unknown): void {
  rememberValues(node, handler, payload);
  if (handler === 'onFocus' && isTextInput(node)) setFocusedInput(node);
  if (handler === 'onBlur' && hasFocus(node)) setFocusedInput(undefined);

  const { layout } = reportIn(payload);
  if (handler === 'onLayout' && layout) {
    stateOf(node).place = { x: layout.x ?? 0, y: layout.y ?? 0 };
    stateOf(node).size = { width: layout.width ?? 0, height: layout.height ?? 0 };
  }
}
