/** HTML's drag and drop, from `dragstart` to `dragend`. */
import { closestHost, type HostNode, type Props } from 'furrow';

import { getAttribute, hasAttribute } from '../html/attributes';
import { isConnected, isElement } from '../html/tree';
import { domNodeOf } from '../page';
import type { Place } from './devices';
import { guardedTransfer } from './drag-data';
import { step, type Session } from './session';
import { signal } from './signal';

/** What each `effectAllowed` lets a target do. The first is Chromium's choice, unless it picks another. */
const EFFECTS: Record<string, DataTransfer['dropEffect'][] | undefined> = {
  none: [],
  copy: ['copy'],
  link: ['link'],
  move: ['move'],
  copyLink: ['copy', 'link'],
  copyMove: ['move', 'copy'],
  linkMove: ['move', 'link'],
};
const ALL_EFFECTS = ['copy', 'link', 'move'] as const;

function isDraggable(node: HostNode): boolean {
  if (!isElement(node)) return false;
  const value = getAttribute(node, 'draggable')?.toLowerCase();
  const byDefault = node.type === 'img' || (node.type === 'a' && hasAttribute(node, 'href'));
  return value === 'true' || (value !== 'false' && byDefault);
}

/** What a browser picks up when the mouse drags from this element. */
export function draggableAt(node: HostNode): HostNode | null {
  return closestHost(node, isDraggable);
}

export class DragAndDrop {
  readonly #data = guardedTransfer(() => this.#eventType);
  /** The data is open from the first, so that a link can bring its address. */
  #eventType: string | undefined = 'dragstart';
  #allowed: readonly DataTransfer['dropEffect'][] = [];
  /** What a drop would do now. */
  #effect: DataTransfer['dropEffect'] = 'none';
  #over: HostNode | undefined;

  constructor(
    private readonly session: Session,
    private readonly source: HostNode,
  ) {}

  /** Returns whether the page lets the drag begin. */
  start(place: Place): boolean {
    const { href, src } = domNodeOf(this.source) as { href?: unknown; src?: unknown };
    const url = { a: href, img: src }[this.source.type];
    if (url && typeof url === 'string') {
      for (const type of ['text/uri-list', 'text/plain']) this.#data.setData(type, url);
    }
    const hasBegun = this.#send(this.source, 'dragstart', place, 'none');
    this.#allowed = EFFECTS[this.#data.effectAllowed] ?? ALL_EFFECTS;
    return hasBegun;
  }

  /** `locate` is asked at each step, since a handler may take the element away. */
  async moveTo(locate: () => Place): Promise<void> {
    const [offered = 'none'] = this.#allowed;
    await step(this.session, () => {
      const place = locate();
      const [last, next] = [this.#over, place.target];
      this.#over = next;
      this.#send(this.source, 'drag', place, 'none');
      if (last === next) return;
      this.#send(next, 'dragenter', place, offered, { relatedTarget: domNodeOf(last) });
      if (last) this.#send(last, 'dragleave', place, 'none', { relatedTarget: domNodeOf(next) });
    });
    await step(this.session, () => {
      const place = locate();
      const isAccepted = !this.#send(place.target, 'dragover', place, offered);
      const { dropEffect } = this.#data;
      this.#effect = isAccepted && this.#allowed.includes(dropEffect) ? dropEffect : 'none';
    });
  }

  end(place: Place): void {
    const type = this.#effect === 'none' ? 'dragleave' : 'drop';
    this.#send(place.target, type, place, this.#effect, { buttons: 0 });
    this.#send(this.source, 'dragend', place, this.#effect, { buttons: 0 });
  }

  #send(
    target: HostNode,
    type: string,
    { coords }: Place,
    dropEffect: DataTransfer['dropEffect'],
    fields?: Props,
  ): boolean {
    if (!isConnected(target)) return true;
    const dataTransfer = Object.assign(this.#data, { dropEffect });
    this.#eventType = type;
    try {
      return signal(this.session, target, type, { ...coords, buttons: 1, dataTransfer, ...fields });
    } finally {
      this.#eventType = undefined;
    }
  }
}
