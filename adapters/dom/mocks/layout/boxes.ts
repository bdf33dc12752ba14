/** The box of each element: what the test gave, else what its style declares. Nothing flows. */
import { closestHost, type HostNode, perTest } from 'furrow';

import { displayOf, isFoldedAway } from '../../html/display';
import { Styles } from '../../html/styles';
import { isConnected, isElement } from '../../html/tree';
import { StandInRect } from '../../stand-in/nodes/layout';

/** In pixels, from the top left corner of the viewport. */
export interface LayoutBox {
  x?: number | undefined;
  y?: number | undefined;
  width?: number | undefined;
  height?: number | undefined;
}

export type Field = keyof LayoutBox;

export type Matches = (node: HostNode) => boolean;

/** What the test has said, the latest last. */
export const given = perTest('dom.mocks.layout.given', () => ({
  boxes: [] as [Matches, LayoutBox][],
  revealed: [] as [Matches, boolean][],
}));

/** For each field: the property that declares it, and the size of which its percentage is a share. */
const DECLARED = {
  x: ['left', 'width'],
  y: ['top', 'height'],
  width: ['width', 'width'],
  height: ['height', 'height'],
} as const;

const LENGTH = /^(-?[\d.]+(?:e[+-]?\d+)?)(px|%|(?<=^0))$/i;

function windowSize(size: 'height' | 'width'): number {
  return size === 'width' ? innerWidth : innerHeight;
}

export function rectOf(x = 0, y = 0, width = 0, height = 0): DOMRect {
  const rect = new StandInRect(x, y, width, height);
  return Object.defineProperty(rect.toJSON(), 'toJSON', { value: () => rect.toJSON() }) as DOMRect;
}

/** It serves one read, or one round of the observers. */
export class Boxes {
  readonly #styles = new Styles();
  readonly #shown = new Map<HostNode, boolean>();

  /** Whether the element is on the page, and not under `display: none`. */
  isShown(node: HostNode): boolean {
    if (!isElement(node)) return isConnected(node);
    let isShown = this.#shown.get(node);
    if (isShown === undefined) {
      const isPlaced = node.parent ? this.isShown(node.parent) : isConnected(node);
      isShown =
        isPlaced && displayOf(node, this.#styles) !== 'none' && !isFoldedAway(node, this.#styles);
      this.#shown.set(node, isShown);
    }
    return isShown;
  }

  measure(node: HostNode, field: Field): number {
    if (!isElement(node) || !this.isShown(node)) return 0;
    const [, box] =
      given().boxes.findLast(([matches, each]) => field in each && matches(node)) ?? [];
    if (box) return box[field] ?? 0;
    return field === 'x' || field === 'y' ? this.#place(node, field) : this.#size(node, field);
  }

  rect(node: HostNode): DOMRect {
    return rectOf(...(['x', 'y', 'width', 'height'] as const).map((at) => this.measure(node, at)));
  }

  /** The nearest positioned element above, else the body. */
  offsetParent(node: HostNode): HostNode | null {
    if (!this.isShown(node) || this.#position(node) === 'fixed') return null;
    return closestHost(
      node.parent,
      (above) => above.type === 'body' || this.#position(above) !== 'static',
    );
  }

  /** How far the content reaches. A child that has no size is as large as its own content. */
  extent(node: HostNode, axis: 'x' | 'y'): number {
    const size = DECLARED[axis][1];
    const start = this.measure(node, axis);
    return node.children.filter(isElement).reduce(
      (reach, child) => {
        const offset = Math.max(0, this.measure(child, axis) - start);
        return Math.max(reach, offset + (this.measure(child, size) || this.extent(child, axis)));
      },
      this.measure(node, size),
    );
  }

  #position(node: HostNode): string {
    return this.#styles.own(node, 'position') || 'static';
  }

  /** A percentage is a share of `frame`, or with none of the window. */
  #declared(node: HostNode, field: Field, frame: HostNode | null): number | undefined {
    const [property, size] = DECLARED[field];
    const [, digits, unit] = LENGTH.exec(this.#styles.own(node, property)) ?? [];
    if (digits === undefined) return undefined;
    if (unit !== '%') return Number(digits);
    return (Number(digits) * (frame ? this.measure(frame, size) : windowSize(size))) / 100;
  }

  #size(node: HostNode, size: 'height' | 'width'): number {
    if (node.type === 'html') return windowSize(size);
    const frame = this.#position(node) === 'fixed' ? null : node.parent;
    return Math.max(0, this.#declared(node, size, frame) ?? 0);
  }

  #place(node: HostNode, axis: 'x' | 'y'): number {
    const position = this.#position(node);
    if (position === 'static') return 0;
    const frame =
      position === 'absolute' || position === 'fixed' ? this.offsetParent(node) : node.parent;
    const offset = this.#declared(node, axis, frame);
    return offset === undefined ? 0 : offset + (frame ? this.measure(frame, axis) : 0);
  }
}
