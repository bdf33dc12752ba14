/** The private door through which a face reaches this platform. */
import { elementOf, nodeOf } from 'furrow';

import type { DomElement } from './element';
import './index';

export { adapter } from './adapter';
export { configure, getConfig } from './config';
export { findHost, realDocument } from './page';
export { followJsdom } from './rules';
export { FRAME, isFramePending, showFrame } from './stand-in/window/frames';
export { mockDocument } from './stand-in/window/mock-document';

export function elementOfPageNode(node: Node): DomElement {
  return elementOf(nodeOf(node, 'elementOf')) as DomElement;
}
