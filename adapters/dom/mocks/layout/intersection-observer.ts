import type { HostNode } from 'furrow';

import { contains, isElement } from '../../html/tree';
import { domNodeOf, findElement } from '../../page';
import { type Boxes, given, rectOf } from './boxes';
import { type Look, Observer, takeEntries } from './observations';

/** Libraries look for these two on the prototype, to tell a whole implementation from an early one. */
export class MockIntersectionObserverEntry {
  static {
    Object.assign(this.prototype, { isIntersecting: false, intersectionRatio: 0 });
  }
}

/** It refuses what a browser refuses, and gives all four sides. */
function readMargin(margin: string): string {
  const sides = margin.split(/\s+/).filter(Boolean);
  if (sides.length > 4 || !sides.every((side) => /^[+-]?[\d.]+(px|%)$/i.test(side))) {
    throw new SyntaxError(`\`rootMargin\` must be in pixels or percent, but it is '${margin}'.`);
  }
  const [top = '0px', right = top, bottom = top, left = right] = sides;
  return [top, right, bottom, left].join(' ');
}

function readThresholds(threshold: number | number[]): readonly number[] {
  const thresholds = [threshold].flat().map(Number);
  if (!thresholds.every((each) => each >= 0 && each <= 1)) {
    throw new RangeError(
      `A \`threshold\` must be from 0 to 1, but it is ${thresholds.join(', ')}.`,
    );
  }
  return Object.freeze(thresholds.length > 0 ? thresholds.toSorted((a, b) => a - b) : [0]);
}

/** An element is wholly in view once the test has revealed it, and wholly out of view until then. */
export class MockIntersectionObserver extends Observer {
  readonly root: Document | Element | null;
  readonly rootMargin: string;
  readonly thresholds: readonly number[];

  constructor(callback: unknown, options?: IntersectionObserverInit | null) {
    super(callback);
    const { root = null, rootMargin = '', threshold = 0 } = options ?? {};
    this.root = root;
    this.rootMargin = readMargin(String(rootMargin));
    this.thresholds = readThresholds(threshold);
  }

  takeRecords(): object[] {
    return takeEntries(this);
  }

  protected lookAt(node: HostNode): Look {
    let last: boolean | undefined;
    return (boxes) => {
      const [, isRevealed = false] = given().revealed.findLast(([matches]) => matches(node)) ?? [];
      const isIntersecting = isRevealed && boxes.isShown(node) && this.#isInRoot(node);
      if (isIntersecting === last) return undefined;
      last = isIntersecting;
      return this.#entryOf(node, isIntersecting, boxes);
    };
  }

  #isInRoot(node: HostNode): boolean {
    const root = findElement(this.root);
    return !isElement(root) || (root !== node && contains(root, node));
  }

  #entryOf(node: HostNode, isIntersecting: boolean, boxes: Boxes): IntersectionObserverEntry {
    const root = findElement(this.root);
    return Object.assign(new MockIntersectionObserverEntry(), {
      target: domNodeOf(node),
      time: performance.now(),
      isIntersecting,
      intersectionRatio: Number(isIntersecting),
      boundingClientRect: boxes.rect(node),
      intersectionRect: isIntersecting ? boxes.rect(node) : rectOf(),
      rootBounds: isElement(root) ? boxes.rect(root) : rectOf(0, 0, innerWidth, innerHeight),
    });
  }
}
