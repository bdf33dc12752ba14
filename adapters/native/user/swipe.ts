import { closestHost, type HostNode, misuse } from 'furrow';

import { checkNumbers } from '../check-numbers';
import { takesTouches } from '../events/pointer-events';
import { Touch } from '../events/responder';
import { layoutOf, placeInWindow } from '../views/measure';
import type { Session } from './session';

export interface SwipeOptions {
  /** How far the finger moves to the right. Negative is to the left. */
  dx?: number | undefined;
  /** How far the finger moves down. Negative is up. */
  dy?: number | undefined;
  /** How long it takes, in milliseconds, which sets the velocity. Defaults to 200. */
  duration?: number | undefined;
}

/** A power of two, so that the steps add up to the whole way with no rounding error. */
const STEPS = 16;

export async function swipe(
  { pause }: Session,
  node: HostNode,
  options: SwipeOptions,
): Promise<void> {
  checkNumbers('swipe', options, ['dx', 'dy', 'duration']);
  const { dx = 0, dy = 0, duration = 200 } = options;
  if (dx === 0 && dy === 0)
    throw misuse('`swipe` needs a `dx` or a `dy` to move by. For a touch that stays, use `press`.');
  if (duration <= 0)
    throw misuse(`A swipe's \`duration\` must be more than 0, but it is ${duration}.`);

  await pause();
  const target = closestHost(node, takesTouches);
  if (!target) return;

  const corner = placeInWindow(node);
  const { width = 0, height = 0 } = layoutOf(node) ?? {};
  const start = { x: corner.x + width / 2, y: corner.y + height / 2, time: Date.now() };
  const touch = new Touch(target, start);
  touch.start();
  for (let step = 1; step <= STEPS; step += 1) {
    await pause(duration / STEPS);
    const share = step / STEPS;
    touch.move({
      x: start.x + share * dx,
      y: start.y + share * dy,
      time: start.time + share * duration,
    });
  }
  touch.end();
}
