/** An `iframe` gets a new document each time that it comes into one. It fetches nothing. */
import { type HostNode, reportFailure } from 'furrow';

import { emit } from '../../events/emit';
import { asScript } from '../../rules';
import { currentUrl, URL } from '../model/address';
import { getAttribute } from '../model/attributes';
import { documentOf, windowOf } from '../model/documents';
import type { Follower } from '../model/followers';
import { isHtml } from '../model/namespace';
import { createNode, setFocusedNode } from '../model/skeleton';
import { peek, stateOf } from '../model/state';
import { focusedIn } from '../shadow/active-element';
import { isInDocument, withAllInside } from '../shadow/trees';
import type { Frame } from './frame';

const BLANK = 'about:blank';

function isFrame(node: HostNode): boolean {
  return node.type === 'iframe' && isHtml(node);
}

function addressOf(element: HostNode): string {
  const [src, base] = [getAttribute(element, 'src'), currentUrl().href];
  const isAddress = src && URL.canParse(src, base) && !/^\s*javascript:/i.test(src);
  return isAddress ? new URL(src, base).href : BLANK;
}

function sendLoad(frame: Frame): void {
  if (frame.isClosed) return;
  const { document, window, element } = frame;
  const fields = { bubbles: false, cancelable: false };
  frame.readyState = 'interactive';
  emit(document, 'DOMContentLoaded', { ...fields, bubbles: true });
  frame.readyState = 'complete';
  for (const target of [window, element]) emit(target, 'load', fields);
}

/** In a microtask, as on jsdom, so fake timers do not hold it back. */
export function finishLoading(frame: Frame): void {
  Promise.resolve()
    .then(() => asScript(() => sendLoad(frame)))
    .catch(reportFailure);
}

function close(element: HostNode): void {
  const frame = peek(element).shownFrame;
  if (!frame) return;
  frame.isClosed = true;
  if (focusedIn(frame.document)) setFocusedNode(null);
}

/** With an address, the document stays without content, and never loads. */
function open(element: HostNode): void {
  close(element);
  if (!isInDocument(element) || !windowOf(documentOf(element))) return;
  const [document, window, url] = [
    createNode('#document'),
    createNode('#window'),
    addressOf(element),
  ];
  const frame: Frame = { element, document, window, url, readyState: 'loading', isClosed: false };
  stateOf(element).shownFrame = stateOf(document).frame = stateOf(window).frame = frame;
  if (url !== BLANK) return;
  const html = createNode('html', document);
  for (const part of ['head', 'body']) createNode(part, html);
  finishLoading(frame);
}

export const frameFollower: Follower = {
  name: 'frames',
  onChild(parent, child) {
    if (child.isText || !isInDocument(parent)) return;
    withAllInside(child)
      .filter(isFrame)
      .forEach(child.parent === parent ? open : close);
  },
  watches: isFrame,
  onAttribute(element, name) {
    if (name === 'src') open(element);
  },
};
