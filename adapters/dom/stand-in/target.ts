import type { HostChild } from 'furrow';

import { HOST } from './stand-in-of';

let standInCount = 0;

/**
 * The base of every stand-in. None has private fields, so that an object which inherits from one,
 * as the target of a `dispatch` does, can use all its members.
 */
export class StandInTarget<Host extends HostChild = HostChild> {
  declare readonly [HOST]: Host;
  /** Makes two stand-ins unequal to `toEqual`. */
  protected readonly serial = ++standInCount;

  constructor(host: Host) {
    Object.defineProperty(this, HOST, { value: host });
  }
}
