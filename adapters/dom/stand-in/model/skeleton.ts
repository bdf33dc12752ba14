/** The one document that all roots and portals share, whether or not a global shows it. */
import { sharedState } from '#core';
import { type HostNode, type HostText, onCleanup } from 'furrow';

import { isConnected, isElement } from '../../html/tree';
import { toText } from '../../html/words';
import { ScriptNode, ScriptText } from './script-nodes';
import { stateOf } from './state';

export const FIRST_URL = 'http://localhost/';

export function createNode(type: string, parent?: HostNode): HostNode {
  const node = new ScriptNode(type);
  parent?.insert(node);
  return node;
}

export function createText(text: unknown): HostText {
  return new ScriptText(toText(text));
}

export const skeleton = sharedState('dom.page', () => {
  const document = createNode('#document');
  const html = createNode('html', document);
  stateOf(document).isPage = true;
  const [head, body] = [createNode('head', html), createNode('body', html)];
  return { window: createNode('#window'), document, html, head, body } as const;
});

/** The head or the body of this moment. With the document as its container, React 18 makes new ones. */
export function pagePart(type: 'head' | 'body'): HostNode {
  if (skeleton[type].parent?.parent === skeleton.document) return skeleton[type];
  const parts = skeleton.document.children.find(isElement)?.children.filter(isElement);
  return parts?.find((part) => part.type === type) ?? skeleton[type];
}

const focus = sharedState('dom.focus', () => ({ node: null as HostNode | null }));

/** The element that has the focus. One that leaves the document loses it, with no event. */
export function focusedNode(): HostNode | null {
  if (focus.node && !isConnected(focus.node)) focus.node = null;
  return focus.node;
}

function dropFocus(): void {
  focus.node = null;
}

/** Moves the focus, with no event. */
export function setFocusedNode(node: HostNode | null): void {
  focus.node = node;
  onCleanup(dropFocus);
}
