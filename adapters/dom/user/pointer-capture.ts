/** Pointer capture, for the length of a drag. jsdom has none, and the stand-in's does nothing. */
import { type HostNode, onCleanup } from 'furrow';

import { lendProperty } from '../html/lend-property';
import { isConnected } from '../html/tree';
import { domNodeOf, findElement } from '../page';
import type { Place } from './devices';
import type { Session } from './session';
import { signal } from './signal';

export class PointerCapture {
  readonly #restores: (() => void)[] = [];
  /** A script's call takes effect at the next event. */
  #wanted: HostNode | null = null;
  #holder: HostNode | null = null;

  constructor(
    private readonly session: Session,
    node: HostNode,
  ) {
    const methods: Record<string, (element: HostNode | null) => unknown> = {
      setPointerCapture: (element) => void (this.#wanted = element),
      releasePointerCapture: (element) => {
        if (this.#wanted === element) this.#wanted = null;
      },
      hasPointerCapture: (element) => this.#wanted === element,
    };
    // On `Element`, and wherever below it a project has its own shim or spy, which is still called.
    let owner = Object.getPrototypeOf(domNodeOf(node)) as object;
    for (; 'getAttribute' in owner; owner = Object.getPrototypeOf(owner) as object) {
      const isTop = !('getAttribute' in Object.getPrototypeOf(owner));
      for (const [name, method] of Object.entries(methods)) {
        if (isTop || Object.hasOwn(owner, name)) this.#lend(owner, name, method);
      }
    }
    onCleanup(() => this.restore());
  }

  /** The place at which the next event arrives. */
  retarget(place: Place): Place {
    if (this.#wanted && !isConnected(this.#wanted)) this.#wanted = null;
    const [last, next] = [this.#holder, this.#wanted];
    this.#holder = next;
    const fields = { ...place.coords, pointerId: 1, pointerType: 'mouse', isPrimary: true };
    if (last && last !== next) signal(this.session, last, 'lostpointercapture', fields);
    if (next && last !== next) signal(this.session, next, 'gotpointercapture', fields);
    return next ? { ...place, target: next } : place;
  }

  release(place: Place): void {
    this.#wanted = null;
    this.retarget(place);
  }

  restore(): void {
    for (const restore of this.#restores.splice(0)) restore();
  }

  #lend(owner: object, name: string, method: (element: HostNode | null) => unknown): void {
    const original = Reflect.get(owner, name) as ((id: number) => unknown) | undefined;
    function value(this: object, id: number): unknown {
      original?.call(this, id);
      return method(findElement(this));
    }
    const restore = lendProperty(owner, name, { value, writable: true });
    if (restore) this.#restores.push(restore);
  }
}
