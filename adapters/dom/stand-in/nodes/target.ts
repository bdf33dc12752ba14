import { nextSerial } from '#core';
import type { HostChild } from 'furrow';

import { send } from '../../events/emit';
import { HOST, isStandIn } from '../../page';
import { asScript } from '../../rules';
import { constructCustom } from '../custom-elements/construct';
import { addListener, removeListener, type Callback, type Options } from '../events/listeners';
import { bindStandIn } from '../model/stand-in-of';
import { checkSendable } from './create-event';

const OwnEventTarget = EventTarget;

/** The page's `EventTarget`: the environment's own, whose methods also take a stand-in for `this`. */
export class PageEventTarget extends OwnEventTarget {
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this === PageEventTarget && value === globalThis) return true;
    const Class = this === PageEventTarget ? OwnEventTarget : this;
    return Function.prototype[Symbol.hasInstance].call(Class, value);
  }

  override addEventListener(type: string, callback: Callback, options?: Options): void {
    if (!isStandIn(this)) return super.addEventListener(type, callback ?? null, options ?? {});
    const host = this[HOST];
    if (!host.isText) addListener(host, type, callback, options);
  }

  override removeEventListener(type: string, callback: Callback, options?: Options): void {
    if (!isStandIn(this)) return super.removeEventListener(type, callback ?? null, options ?? {});
    const host = this[HOST];
    if (!host.isText) removeListener(host, type, callback, options);
  }

  override dispatchEvent(event: Event): boolean {
    if (!isStandIn(this)) return super.dispatchEvent(event);
    checkSendable(event);
    const host = this[HOST];
    const target = host.isText ? host.parent : host;
    return target ? asScript(() => send(target, event)) : true;
  }
}

/** Whether a constructor was called by Furrow, with a node to stand in for, and not by a script. */
export function isHost(value: unknown): value is HostChild {
  return typeof value === 'object' && value !== null && 'isText' in value;
}

/** The base of every stand-in. */
export class StandInTarget<Host extends HostChild = HostChild> {
  declare readonly [HOST]: Host;
  declare addEventListener: PageEventTarget['addEventListener'];
  declare removeEventListener: PageEventTarget['removeEventListener'];
  declare dispatchEvent: PageEventTarget['dispatchEvent'];
  /** Makes two stand-ins unequal to `toEqual`. */
  protected readonly serial = nextSerial();

  static {
    // Not by `extends`, which would give each node the listener tables of the environment's class.
    Object.setPrototypeOf(this.prototype, PageEventTarget.prototype);
    // For a diff, Jest would copy through every getter, and so the whole tree. This limits the copy.
    Object.defineProperty(this.prototype, Symbol.for('@jest/serializableProperties'), {
      value: ['serial'],
    });
  }

  constructor(host: Host) {
    if (!isHost(host)) return constructCustom(new.target) as this;
    Object.defineProperty(this, HOST, { value: host });
    if (host.isText || host.type !== '#window') bindStandIn(host, this);
  }

  /** What `console.log` prints. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const { outerHTML } = this as { outerHTML?: string };
    return (isStandIn(this) && outerHTML) || `[${this.constructor.name}]`;
  }
}
