import type { HostNode, Props } from 'furrow';

import { touchEvent } from './payloads';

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
