/** The private door through which a face reaches this platform. */
import './public';

export { adapter } from './adapter';
export { configure, getConfig } from './config';
export type { DomElement } from './element';
export { endingOfMocks } from './mocks/loans';
export { findHost, realDocument } from './page';
export { elementOfPageNode, ownRoots } from './page-node';
export { enterPreset } from './preset';
export { followJsdom } from './rules';
export { FRAME, isFramePending, showFrame } from './stand-in/window/frames';
export { mockDocument } from './stand-in/window/mock-document';
