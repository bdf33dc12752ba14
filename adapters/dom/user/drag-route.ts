/** The way of a drag: a straight line from the middle of one box to the middle of another. */
import { adviseOnFailure } from '#core';
import { type HostNode, perTest, type Props } from 'furrow';

import { ancestry, isConnected, isElement } from '../html/tree';
import { domNodeOf } from '../page';
import type { Place } from './devices';

/** Libraries spend the first moves on telling a drag from a click. */
const MOVES = 10;

const test = perTest('dom.drags', () => ({ hasStoodStill: false }));

adviseOnFailure('dom.drag', () =>
  test().hasStoodStill
    ? 'In a `drag` of this test, the mouse began and ended at the same point. If the code reads ' +
      "positions, give the source and the target their boxes with `mockLayout` from 'furrow/dom'."
    : undefined,
);

type Point = readonly [x: number, y: number];

/** One end of the way. */
class End {
  readonly line: readonly HostNode[];
  readonly #box: Pick<DOMRect, 'height' | 'left' | 'top' | 'width'>;

  constructor(node: HostNode) {
    this.line = ancestry(node).filter((above) => above === node || isElement(above));
    const boxes = this.line
      .filter(({ type }) => type !== 'html')
      .flatMap((above) => domNodeOf(above).getBoundingClientRect?.() ?? []);
    // A handle or a label that has no box of its own lies in that of its row.
    const box = boxes.find(({ left, top, width, height }) => left || top || width || height);
    const { left = 0, top = 0, width = 0, height = 0 } = box ?? {};
    this.#box = { left, top, width, height };
  }

  get middle(): Point {
    const { left, top, width, height } = this.#box;
    return [left + width / 2, top + height / 2];
  }

  holds([x, y]: Point): boolean {
    const { left, top, width, height } = this.#box;
    return x >= left && x <= left + width && y >= top && y <= top + height;
  }
}

function coordsOf([x, y]: Point, [lastX, lastY]: Point): Props {
  const page = { pageX: x + (globalThis.scrollX ?? 0), pageY: y + (globalThis.scrollY ?? 0) };
  const movement = { movementX: x - lastX, movementY: y - lastY };
  return { x, y, clientX: x, clientY: y, screenX: x, screenY: y, ...page, ...movement };
}

export class Route {
  readonly moves = MOVES;
  readonly #from: End;
  readonly #to: End;

  constructor(source: HostNode, target: HostNode) {
    this.#from = new End(source);
    this.#to = new End(target);
  }

  /** Where the mouse is after so many moves. Where an element has gone, it is over what held that. */
  placeAfter(moves: number): Place {
    const point = this.#pointAfter(moves);
    const line = this.#lineAt(moves);
    const coords = coordsOf(point, this.#pointAfter(Math.max(0, moves - 1)));
    return { target: line.find(isConnected) ?? (line[0] as HostNode), coords };
  }

  /** Has a failure of the test say so, if the way has no length. */
  noteLength(): void {
    test().hasStoodStill ||= String(this.#from.middle) === String(this.#to.middle);
  }

  #pointAfter(moves: number): Point {
    const [[x, y], [endX, endY]] = [this.#from.middle, this.#to.middle];
    return [x + ((endX - x) * moves) / MOVES, y + ((endY - y) * moves) / MOVES];
  }

  #lineAt(moves: number): readonly HostNode[] {
    if (moves === MOVES) return this.#to.line;
    const point = this.#pointAfter(moves);
    const end = [this.#from, this.#to].find((each) => each.holds(point));
    const shared = this.#from.line.filter((above) => this.#to.line.includes(above));
    return end?.line ?? (shared.length > 0 ? shared : this.#from.line);
  }
}
