/** In the jsdom and happy-dom environments, host nodes mirror the real nodes that a test uses. */
import { detach, onCleanup, type HostNode } from 'furrow';

import { createNode, page } from './page';
import { peek, stateOf } from './state';

const mirrors = new WeakMap<object, HostNode>();

/** The environment's own document. One from `mockDocument` is none. */
export function realDocument(): Document | undefined {
  const { document } = globalThis as { document?: Partial<Document> };
  return document?.implementation && document.defaultView ? (document as Document) : undefined;
}

function pageTargets(document: Document): [HostNode, EventTarget | null][] {
  return [
    [page.body, document.body],
    [page.head, document.head],
    [page.html, document.documentElement],
    [page.document, document],
    [page.window, document.defaultView],
  ];
}

/** The real node, document or window that a host node mirrors. */
export function realTargetOf(node: HostNode): EventTarget | undefined {
  const document = realDocument();
  if (!document) return undefined;
  return peek(node).real ?? pageTargets(document).find(([host]) => host === node)?.[1] ?? undefined;
}

/**
 * The host node for an object that is not Furrow's. It is on screen until the test ends, wherever
 * the object is: a component often adds a portal's target to the body only after it has rendered.
 */
export function mirrorOf(target: object): HostNode {
  // Vitest copies a window's members onto Node's global object, which then stands for it.
  if (target === globalThis) return page.window;
  const document = realDocument();
  const known = document && pageTargets(document).find(([, real]) => real === target);
  if (known) return known[0];

  const real = target as Partial<Element>;
  let mirror = mirrors.get(target);
  if (!mirror) {
    mirrors.set(target, (mirror = createNode(real.localName ?? 'div')));
    if (real.getAttributeNames) stateOf(mirror).real = real as Element;
  }
  if (!mirror.parent) show(mirror, real.parentElement ? mirrorOf(real.parentElement) : page.body);
  return mirror;
}

function show(mirror: HostNode, parent: HostNode): void {
  parent.insert(mirror);
  onCleanup(() => detach(mirror));
}
