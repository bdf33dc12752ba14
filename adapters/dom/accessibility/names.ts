/** Accessible names and descriptions. */
import type * as Library from 'dom-accessibility-api';
import type { HostNode } from 'furrow';

import { getAttribute } from '../html/attributes';
import { inputType } from '../html/input-type';
import { words } from '../html/words';
import { DocumentIndex } from './document-index';
import { excluded } from './hiding';
import { NameViews } from './name-view';
import { plainName } from './plain-name';
import { Spacing } from './spacing';

export type TextReader = (node: HostNode, index?: DocumentIndex, spacing?: Spacing) => string;

function library(): typeof Library {
  // Required late: plain names do without it, and Jest evaluates modules anew for each test file.
  return require('dom-accessibility-api') as typeof Library;
}

function viewOf(node: HostNode, index = new DocumentIndex(), spacing = new Spacing()): Element {
  return new NameViews(node, index, spacing).of(node);
}

const TAKES_PLACEHOLDER = words('email number password search tel text url');

/** HTML-AAM: the last resort for the name of a text field. */
function placeholderOf(node: HostNode, index: DocumentIndex): string {
  if (node.type !== 'textarea' && !TAKES_PLACEHOLDER.has(inputType(node) ?? '')) return '';
  const text = getAttribute(node, 'placeholder');
  if (!text || excluded(node, index.styles) || index.concealerOf(node)) return '';
  return text.replace(/\s+/g, ' ').trim();
}

export const nameOf: TextReader = (node, index = new DocumentIndex(), spacing = new Spacing()) =>
  plainName(node, index, spacing) ??
  (library().computeAccessibleName(viewOf(node, index, spacing)) || placeholderOf(node, index));

/** What is hidden has no name. This is the one that it would have if nothing were. */
export const hiddenNameOf: TextReader = (...args) =>
  library().computeAccessibleName(viewOf(...args), { hidden: true });

export const descriptionOf: TextReader = (...args) =>
  library().computeAccessibleDescription(viewOf(...args));

/** Whether the name or description passes `test`, with its inline parts joined or apart. */
export function readsAs(
  read: TextReader,
  node: HostNode,
  index: DocumentIndex,
  test: (text: string, node: HostNode) => boolean,
): boolean {
  const spacing = new Spacing();
  if (test(read(node, index, spacing), node)) return true;
  return !spacing.isWide && spacing.hasJoined && test(read(node, index, new Spacing(true)), node);
}
