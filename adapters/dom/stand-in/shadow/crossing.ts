/** An event's way through slots and out of shadow trees, and what it shows at each stop: DOM, "dispatch". */
import type { HostNode } from 'furrow';

import { define } from '../../events/event-classes';
import { rootOf } from '../../html/tree';
import { findElement } from '../../page';
import { standInOf } from '../model/stand-in-of';
import { peek } from '../model/state';
import { slotOf } from './slots';
import { encloses, hostOf, retarget } from './trees';

/** The nodes that an event passes on its way up, short of the window. */
export function composedRoute(target: HostNode, { composed }: Event): HostNode[] {
  const end = composed ? null : rootOf(target);
  const route: HostNode[] = [];
  for (let node: HostNode | undefined = target; node;) {
    route.push(node);
    node = node === end ? undefined : (slotOf(node) ?? node.parent ?? hostOf(node));
  }
  return route;
}

/** Whether `node` is in a closed tree that `viewer` is outside of. */
function isHiddenFrom(viewer: HostNode, node: HostNode): boolean {
  const root = rootOf(node);
  const { host, isClosed } = peek(root);
  if (!host || encloses(root, viewer)) return false;
  return !!isClosed || isHiddenFrom(viewer, host);
}

interface Stop {
  readonly target: HostNode;
  readonly related: HostNode | null;
  readonly path: readonly HostNode[];
}

/** All is worked out beforehand, since a listener may move the nodes. */
export class Crossing {
  readonly route: HostNode[];
  /** The nodes at which the event is at its target: the first, and each host that stands for it. */
  readonly targets: HostNode[];
  readonly #stops = new Map<HostNode, Stop>();
  readonly #event: Event;
  readonly #endsInShadow: boolean;
  #current: Stop | undefined;

  /** `whole` is the composed route, with the window. */
  constructor(whole: HostNode[], event: Event) {
    const first = whole[0] as HostNode;
    const related = findElement((event as MouseEvent).relatedTarget);
    // A move between two nodes of a shadow tree is nothing to those outside it.
    const isInnerMove = (node: HostNode): boolean =>
      related !== null &&
      !(node === first && node === related) &&
      retarget(first, node) === node &&
      retarget(related, node) === node;
    const end = whole.findIndex(isInnerMove);
    this.route = end === -1 ? whole : whole.slice(0, end);
    this.targets = this.route.filter((node) => retarget(first, node) === node);
    this.#event = event;

    const closed = this.route.filter((node) => hostOf(rootOf(node)));
    for (const node of this.route) {
      const hidden = closed.filter((other) => isHiddenFrom(node, other));
      this.#stops.set(node, {
        target: retarget(first, node),
        related: related && retarget(related, node),
        path: hidden.length > 0 ? this.route.filter((each) => !hidden.includes(each)) : this.route,
      });
    }
    const last = this.#stops.get(this.targets.at(-1) ?? first);
    this.#endsInShadow = [last?.target, last?.related].some((node) => node && hostOf(rootOf(node)));
  }

  /** `composedPath()`, for the listeners whose turn it is. */
  get path(): readonly HostNode[] {
    return this.#current?.path ?? [];
  }

  /** Shows the event as this node's listeners see it. Gives the target that they see. */
  arriveAt(node: HostNode): HostNode {
    const stop = (this.#current = this.#stops.get(node) as Stop);
    this.#show(stop.target, stop.related);
    return stop.target;
  }

  /** Afterwards, the event gives no node of a shadow tree away. */
  finish(): void {
    const last = (this.#event.bubbles ? this.route : this.targets).at(-1);
    if (last) this.arriveAt(last);
    if (!last || this.#endsInShadow) this.#show(null, null);
  }

  #show(target: HostNode | null, related: HostNode | null): void {
    const event = this.#event;
    define(event, 'target', standInOf(target));
    Reflect.defineProperty(event, 'srcElement', { value: event.target, configurable: true });
    if (this.#current?.related) define(event, 'relatedTarget', standInOf(related));
  }
}

/** None for an event that has nothing to do with a shadow tree. */
export function crossingFor(route: HostNode[], event: Event): Crossing | undefined {
  const related = findElement((event as MouseEvent).relatedTarget);
  const crosses = route.some(hostOf) || (related && hostOf(rootOf(related)));
  return crosses ? new Crossing(route, event) : undefined;
}
