import type { HostNode } from 'furrow';

import { stateOf, type Point } from '../controls';
import { isScrollView, isTextInput } from '../host-types';

export const SCROLL_HANDLER = /^on(Scroll(BeginDrag|EndDrag)?|MomentumScroll(Begin|End))$/;

interface Report {
  nativeEvent?: { text?: unknown; contentOffset?: Partial<Point> };
}

/** A control reports what has already happened to it, so an event that a test makes changes it too. */
export function remember(node: HostNode, handler: string, payload: unknown): void {
  const { text, contentOffset } = (payload as Report | null | undefined)?.nativeEvent ?? {};
  if (isTextInput(node)) {
    const reported = handler === 'onChangeText' ? payload : handler === 'onChange' && text;
    if (typeof reported === 'string') stateOf(node).text = reported;
  } else if (contentOffset && isScrollView(node) && SCROLL_HANDLER.test(handler)) {
    stateOf(node).offset = { x: contentOffset.x || 0, y: contentOffset.y || 0 };
  }
}
