/** The members through which a script reads an element's box. */
import type { HostNode } from 'furrow';

import { domNodeOf, findElement } from '../../page';
import { nodeInterfaces } from '../../stand-in/window/interfaces';
import { lend } from '../loans';
import { Boxes } from './boxes';

type Read = (boxes: Boxes, node: HostNode) => unknown;
type ClassName = 'Element' | 'HTMLElement' | 'SVGElement';

function size(field: 'height' | 'width'): Read {
  return (boxes, node) => Math.round(boxes.measure(node, field));
}

function offset(axis: 'x' | 'y'): Read {
  return (boxes, node) => {
    const parent = boxes.offsetParent(node);
    const place = boxes.measure(node, axis);
    // An element that has no place is not before its parent.
    return place && Math.round(place - (parent ? boxes.measure(parent, axis) : 0));
  };
}

const METHODS: Record<string, Read> = {
  getBoundingClientRect: (boxes, node) => boxes.rect(node),
  getClientRects: (boxes, node) => [boxes.rect(node)].filter((rect) => rect.width || rect.height),
};

const OF_ANY: Record<string, Read> = {
  ...METHODS,
  clientWidth: size('width'),
  clientHeight: size('height'),
  scrollWidth: (boxes, node) => Math.round(boxes.extent(node, 'x')),
  scrollHeight: (boxes, node) => Math.round(boxes.extent(node, 'y')),
};

const OF_HTML: Record<string, Read> = {
  offsetWidth: size('width'),
  offsetHeight: size('height'),
  offsetLeft: offset('x'),
  offsetTop: offset('y'),
  offsetParent: (boxes, node) => domNodeOf(boxes.offsetParent(node)),
};

function memberOf(name: string, read: Read): PropertyDescriptor {
  function measure(this: object): unknown {
    // A spy reads the member of the prototype itself.
    const node = Object.hasOwn(this, 'constructor') ? null : findElement(this);
    return node ? read(new Boxes(), node) : undefined;
  }
  if (name in METHODS) return { value: measure, writable: true };
  return {
    get: measure,
    // As in `fireEvent.scroll(list, { target: { scrollHeight: 900 } })`.
    set(this: object, value: unknown): void {
      lend(this, name, { value, writable: true });
    },
  };
}

export function lendMeasures(): void {
  // Beside a real page, a root may still be on the stand-in.
  const standIn = nodeInterfaces() as Record<ClassName, typeof Element>;
  const pages = standIn.Element === globalThis.Element ? [standIn] : [standIn, globalThis];
  for (const { Element, HTMLElement, SVGElement } of pages) {
    for (const [name, read] of Object.entries({ ...OF_ANY, ...OF_HTML })) {
      const home = name in OF_HTML ? HTMLElement : Element;
      // A project's shim on a subclass would hide the mock.
      for (const { prototype } of [Element, HTMLElement, SVGElement]) {
        if (prototype === home.prototype || Object.hasOwn(prototype, name)) {
          lend(prototype, name, memberOf(name, read));
        }
      }
    }
  }
}
