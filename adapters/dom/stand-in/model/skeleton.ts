/** The one document that all roots and portals share, whether or not a global shows it. */
import { sharedState } from '#core';
import { HostNode, HostText, onCleanup, type Platform } from 'furrow';

import { isConnected } from '../../html/tree';
import { toText } from '../../html/words';

/** The adapter adds itself here, so that nodes which React did not make can be asked about. */
export const pagePlatform: Platform = sharedState('dom.platform', () => ({}));

export const FIRST_URL = 'http://localhost/';

export function createNode(type: string, parent?: HostNode): HostNode {
  const node = new HostNode(type, {}, pagePlatform);
  parent?.insert(node);
  return node;
}

export function createText(text: unknown): HostText {
  return new HostText(toText(text), pagePlatform);
}

export const skeleton = sharedState('dom.page', () => {
  const document = createNode('#document');
  const html = createNode('html', document);
  document.isScreen = true;
  const [head, body] = [createNode('head', html), createNode('body', html)];
  return { window: createNode('#window'), document, html, head, body } as const;
});

const focus = sharedState('dom.focus', () => ({ node: null as HostNode | null }));

/** The element that has the focus. One that leaves the document loses it, with no event. */
export function focusedNode(): HostNode | null {
  if (focus.node && !isConnected(focus.node)) focus.node = null;
  return focus.node;
}

/** `document.activeElement`. */
export function activeElement(): HostNode {
  return focusedNode() ?? skeleton.body;
}

function dropFocus(): void {
  focus.node = null;
}

/** Moves the focus, with no event. */
export function setFocusedNode(node: HostNode | null): void {
  focus.node = node;
  onCleanup(dropFocus);
}
