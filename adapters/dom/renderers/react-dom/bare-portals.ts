/**
 * `createPortal` takes any object with a `nodeType`, and a test may pass a bare `{ nodeType: 1 }`.
 * React DOM needs an element, so such an object gets the members of a `div` outside the document.
 */
import { createDiv } from '../../events/unspied';

/** What React DOM and Furrow use of a portal's target. */
const MEMBERS = [
  'addEventListener',
  'appendChild',
  'getRootNode',
  'insertBefore',
  'isConnected',
  'namespaceURI',
  'ownerDocument',
  'removeChild',
  'tagName',
] as const;

export function lendElementTo(target: object, document: Document): void {
  // A node has a document, even one that a library made for itself.
  if ('ownerDocument' in target) return;

  const element = createDiv(document);
  for (const name of MEMBERS) {
    const member: unknown = element[name];
    const value: unknown = typeof member === 'function' ? member.bind(element) : member;
    Object.defineProperty(target, name, { value, configurable: true, enumerable: false });
  }
}
