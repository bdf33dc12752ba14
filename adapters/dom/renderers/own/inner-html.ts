/** `dangerouslySetInnerHTML`. */
import { detach, typesAbove } from '#core';
import type { HostNode, Props } from 'furrow';

import { toText } from '../../html/words';
import { createElement, namespaceInside } from '../../stand-in/model/namespace';
import { peek, stateOf } from '../../stand-in/model/state';
import { setInnerHtml } from '../../stand-in/parsing/fragment';

function htmlOf(props: Props | undefined): string | undefined {
  const html = (props?.['dangerouslySetInnerHTML'] as Props | null | undefined)?.['__html'] ?? null;
  return html === null ? undefined : toText(html);
}

export function writeInnerHtml(node: HostNode, previous?: Props): void {
  const html = htmlOf(node.props);
  if (html === htmlOf(previous)) return;
  if (html === undefined) {
    // React has already put in the children that take its place.
    for (const child of peek(node).parsed ?? []) if (child.parent === node) detach(child);
    stateOf(node).parsed = undefined;
    return;
  }
  // A new node has no parent yet, which would tell whether it is of SVG.
  const namespace = namespaceInside(typesAbove(node.fiber));
  setInnerHtml(node, html, createElement(node.type, namespace));
  stateOf(node).parsed = node.children;
}
