import { thenFlush } from '#core';
import {
  batch,
  callHandler,
  describeValue,
  flush,
  type Handle,
  misuse,
  nodeOf,
  targetOf,
} from 'furrow';

import { deviceRules } from '../device-rules';
import { landEvent } from './find-handler';
import { fireLayout } from './layout';
import type { Layout } from './payloads';

type Fire<Result> = (element: Handle, event: string, ...data: unknown[]) => Result;

export type FireEvent<Result = unknown> = Fire<Result> &
  Record<'press' | 'changeText' | 'scroll', (element: Handle, ...data: unknown[]) => Result>;

export function withShorthands<Result>(fire: Fire<Result>): FireEvent<Result> {
  const shorthand =
    (event: string) =>
    (element: Handle, ...data: unknown[]): Result =>
      fire(element, event, ...data);
  return Object.assign(fire, {
    press: shorthand('press'),
    changeText: shorthand('changeText'),
    scroll: shorthand('scroll'),
  });
}

interface FireLayout<Result> {
  /** Gives a view its layout, for its own `onLayout` and for `measure`. What is left out of the layout is 0. */
  layout: (element: Handle, layout?: Partial<Layout>) => Result;
}

function fire(element: Handle, event: string, ...data: unknown[]): unknown {
  flush();
  const node = nodeOf(element, 'fireEvent');
  // This throws, and says that the element is unmounted.
  if (!node.isMounted) targetOf(element, 'fireEvent');
  if (typeof event !== 'string' || event === '') {
    throw misuse(
      `\`fireEvent\` expects an event's name second, such as 'press', but got ${describeValue(event)}.`,
    );
  }

  return batch(() => {
    const landing = landEvent(deviceRules, node, event, data[0]);
    return landing && callHandler(landing.owner, landing.prop, ...data);
  });
}

async function thenLetRun(action: () => unknown): Promise<unknown> {
  const [result] = await thenFlush(() => [action()]);
  // A handler that is still at work has no result yet.
  return Promise.race([Promise.resolve(result), Promise.resolve()]);
}

/**
 * Calls the first enabled handler for an event, on the element or above it, components included.
 * The handler gets `data` as it is, and its result is returned.
 */
export const fireEvent: FireEvent & FireLayout<unknown> = Object.assign(withShorthands(fire), {
  layout: fireLayout,
});

/** `fireEvent`, then lets ready promises run. It waits for no timer or fetch. */
export const fireEventAsync: FireEvent<Promise<unknown>> & FireLayout<Promise<unknown>> =
  Object.assign(
    withShorthands((...call) => thenLetRun(() => fire(...call))),
    { layout: (...call: Parameters<typeof fireLayout>) => thenLetRun(() => fireLayout(...call)) },
  );
