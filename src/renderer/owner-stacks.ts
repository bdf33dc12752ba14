import { onCleanup, perTest } from '../environment/cleanup';
import { schedulerOptions } from './scheduler';
import { installed } from './versions';

const stopOnce = perTest('owner-stacks', () => onCleanup(installed.stopOwnerStacks()));

/** For a renderer that Furrow does not drive: no owner stacks in this test, unless they are asked for. */
export function stopOwnerStacks(): void {
  if (!schedulerOptions.ownerStacks) stopOnce();
}
