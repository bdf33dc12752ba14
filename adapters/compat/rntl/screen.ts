/**
 * As in RNTL, `screen` is the latest render result itself, so what a helper adds to the result is on
 * `screen` too. That makes it the one export that changes: see `scripts/build/bundles.ts`.
 */
import { isScreenBlank, onScreenChange } from '#core';
import { errorAtCallSite, type Result, screen as shared } from 'furrow';

import { latest } from './latest';
import { faceOf, type RenderResult } from './result';

type Screen = RenderResult & { readonly isDetached: boolean };

const follower = Object.defineProperty(
  faceOf(() => {
    if (isScreenBlank()) throw errorAtCallSite('`render` method has not been called');
    return shared as Result;
  }),
  'isDetached',
  { get: isScreenBlank },
) as Screen;

/** `screen` between renders. Code that keeps this value, as an ES module does, still sees each one. */
const waiting = new Proxy(follower, {
  get: (own, name) => Reflect.get(name in own ? own : (latest().result ?? own), name),
});

// oxlint-disable-next-line import/no-mutable-exports
export let screen: Screen = waiting;

export function show(result: RenderResult): Screen {
  latest().result = screen = Object.defineProperty(result, 'isDetached', {
    value: false,
  }) as Screen;
  onScreenChange(() => {
    screen = waiting;
    delete latest().result;
  });
  return screen;
}
