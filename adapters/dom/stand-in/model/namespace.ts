import { closestHost, type HostNode } from 'furrow';

import { createNode } from './skeleton';
import { peek, stateOf } from './state';

export const Namespace = {
  Html: 'http://www.w3.org/1999/xhtml',
  Svg: 'http://www.w3.org/2000/svg',
  MathMl: 'http://www.w3.org/1998/Math/MathML',
} as const;

/** An element as a script or the parser makes it. It keeps its namespace wherever it is put. */
export function createElement(
  localName: string,
  namespace: string | null = Namespace.Html,
): HostNode {
  const node = createNode(localName);
  stateOf(node).namespace = namespace;
  return node;
}

/** React DOM gives an element the namespace of its place: inside an `svg`, or a `math`. */
export function namespaceOf(node: HostNode): string | null {
  const boundary = closestHost(
    node,
    (above) =>
      (above.type === 'foreignObject' && above !== node) ||
      peek(above).namespace !== undefined ||
      above.type === 'svg' ||
      above.type === 'math',
  );
  if (!boundary || (boundary.type === 'foreignObject' && boundary !== node)) return Namespace.Html;
  const { namespace } = peek(boundary);
  if (namespace !== undefined) return namespace;
  return boundary.type === 'svg' ? Namespace.Svg : Namespace.MathMl;
}

export function isHtml(node: HostNode): boolean {
  return namespaceOf(node) === Namespace.Html;
}

/** The namespace of what React puts inside elements of these types, innermost first. */
export function namespaceInside(types: readonly string[]): string {
  const boundary = types.find((type) => ['svg', 'math', 'foreignObject'].includes(type));
  return boundary === 'svg'
    ? Namespace.Svg
    : boundary === 'math'
      ? Namespace.MathMl
      : Namespace.Html;
}

/** Whether a DOM takes this as the name of an element or an attribute. */
export function isName(text: string): boolean {
  return /^[:A-Z_a-z\xc0-\uffff][-.:\w\xb7-\uffff]*$/.test(text);
}
