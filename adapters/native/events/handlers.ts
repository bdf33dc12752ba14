import type { HostNode, Props } from 'furrow';

import { isTextInput } from '../host-types';
import { touchEvent } from './payloads';

/** What a view reports of its own accord, disabled or not. */
export const PASSIVE = new Set(['onLayout', 'onScroll', 'onContentSizeChange']);

/** The prop that holds a handler. Some libraries mirror one as `testOnly_…` for tests to call. */
export function handlerProp(props: Props, name: string): string | undefined {
  if (typeof props[name] === 'function') return name;
  const mirror = `testOnly_${name}`;
  return typeof props[mirror] === 'function' ? mirror : undefined;
}

/** A view's answer when React Native offers it a touch. `undefined` if it gives none. */
export function wantsTouch({ props }: HostNode, moment: 'Start' | 'Move'): unknown {
  const ask = props[`on${moment}ShouldSetResponder`];
  return typeof ask === 'function' ? ask(touchEvent()) : undefined;
}

/** Whether React Native offers the view a touch. */
export function isResponder(view: HostNode): boolean {
  return isTextInput(view) || Boolean(view.props['onStartShouldSetResponder']);
}

export function declinesTouch(view: HostNode): boolean {
  const answers = [wantsTouch(view, 'Start'), wantsTouch(view, 'Move')];
  return !answers.some(Boolean) && answers.some((answer) => answer !== undefined);
}
