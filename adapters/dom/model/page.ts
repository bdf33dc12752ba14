/** The one document that all roots and portals share, whether or not a global shows it. */
import { closestHost, HostNode, onCleanup, type Platform } from 'furrow';

/** The adapter adds itself here, so that nodes which React did not make can be asked about. */
export const pagePlatform: Platform = {};

export function createNode(type: string, parent?: HostNode): HostNode {
  const node = new HostNode(type, {}, pagePlatform);
  parent?.insert(node);
  return node;
}

const document = createNode('#document');
const html = createNode('html', document);
document.isScreen = true;

export const page = {
  window: createNode('#window'),
  document,
  html,
  head: createNode('head', html),
  body: createNode('body', html),
} as const;

let focused: HostNode | null = null;

export function isConnected(node: HostNode): boolean {
  return closestHost(node, (above) => above === document) !== null;
}

/** The element that has the focus. One that leaves the document loses it, with no event. */
export function focusedNode(): HostNode | null {
  if (focused && !isConnected(focused)) focused = null;
  return focused;
}

/** `document.activeElement`. */
export function activeElement(): HostNode {
  return focusedNode() ?? page.body;
}

function dropFocus(): void {
  focused = null;
}

/** Moves the focus, with no event. */
export function setFocusedNode(node: HostNode | null): void {
  focused = node;
  onCleanup(dropFocus);
}

/** Puts a root's container into the body. */
export function attach(container: HostNode): HostNode {
  page.body.insert(container);
  return page.body;
}
