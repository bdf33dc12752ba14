import { sharedState } from './shared-state';

const serials = sharedState('serials', () => ({ count: 0 }));

/** A field for a handle of any kind that makes it unequal to all others under `toEqual`. */
export function nextSerial(): number {
  return ++serials.count;
}
