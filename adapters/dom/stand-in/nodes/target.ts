import { describeValue, misuse, type HostChild } from 'furrow';

import { isNativeEvent } from '../../events/native-event';
import { HOST } from '../../page';
import { send } from '../events/activation';
import { addListener, removeListener, type Callback, type Options } from '../events/listeners';

let standInCount = 0;

/**
 * The base of every stand-in. None has private fields, so that an object which inherits from one,
 * as the target of a `dispatch` does, can use all its members.
 */
export class StandInTarget<Host extends HostChild = HostChild> {
  declare readonly [HOST]: Host;
  /** Makes two stand-ins unequal to `toEqual`. */
  protected readonly serial = ++standInCount;

  static {
    // For a diff, Jest would copy through every getter, and so the whole tree. This limits the copy.
    Object.defineProperty(this.prototype, Symbol.for('@jest/serializableProperties'), {
      get(this: object) {
        return 'tagName' in this ? ['serial', 'tagName'] : ['serial'];
      },
    });
  }

  constructor(host: Host) {
    Object.defineProperty(this, HOST, { value: host });
  }

  addEventListener(type: string, callback: Callback, options?: Options): void {
    const host: HostChild = this[HOST];
    if (!host.isText) addListener(host, type, callback, options);
  }

  removeEventListener(type: string, callback: Callback, options?: Options): void {
    const host: HostChild = this[HOST];
    if (!host.isText) removeListener(host, type, callback, options);
  }

  dispatchEvent(event: Event): boolean {
    if (!isNativeEvent(event)) {
      throw misuse(`\`dispatchEvent\` expects an event, but got ${describeValue(event)}.`);
    }
    const host: HostChild = this[HOST];
    const target = host.isText ? host.parent : host;
    return target ? send(target, event) : true;
  }
}
