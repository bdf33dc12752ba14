/** Accessible names and descriptions. */
import type * as Library from 'dom-accessibility-api';
import type { HostNode } from 'furrow';

import { DocumentIndex } from './document-index';
import { NameViews } from './name-view';
import { plainName } from './plain-name';

function library(): typeof Library {
  // Required late: plain names do without it, and Jest evaluates modules anew for each test file.
  return require('dom-accessibility-api') as typeof Library;
}

function viewOf(node: HostNode, index: DocumentIndex): Element {
  return new NameViews(node, index).of(node);
}

export function nameOf(node: HostNode, index = new DocumentIndex()): string {
  return plainName(node, index) ?? library().computeAccessibleName(viewOf(node, index));
}

/** What is hidden has no name. This is the one that it would have if nothing were. */
export function hiddenNameOf(node: HostNode, index = new DocumentIndex()): string {
  return library().computeAccessibleName(viewOf(node, index), { hidden: true });
}

export function descriptionOf(node: HostNode, index = new DocumentIndex()): string {
  return library().computeAccessibleDescription(viewOf(node, index));
}
