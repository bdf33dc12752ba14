/** HTML that is parsed as the content of an element. */
import type { HostNode } from 'furrow';
import type * as Parse5 from 'parse5';

import { isElement } from '../../html/tree';
import { adopted, contentOf, documentOf } from '../model/documents';
import { tellFollowers } from '../model/followers';
import { replaceAll } from '../model/insertion';
import { isInPage, isTemplate } from '../model/markup';
import { createElement, isHtml } from '../model/namespace';
import { asFirstStep } from '../model/reactions';
import { createNode, createText } from '../model/skeleton';
import { stateOf } from '../model/state';
import { treeAdapter, type Nodes } from './tree-adapter';

/** Required late: most test files set no HTML. */
export const parser = (): typeof Parse5 => require('parse5') as typeof Parse5;

/** Whether the HTML is sure to be one text there, as that of a `style` is. That needs no parser. */
function isPlainText(context: HostNode, html: string): boolean {
  if (html.includes('\r') || html.includes('\0') || !isHtml(context)) return false;
  if (context.type === 'style' || context.type === 'script') return true;
  return !/[<&]/.test(html) && !/^(html|colgroup|frameset)$/.test(context.type);
}

export function parseFragment(context: HostNode, html: string): HostNode {
  if (!isPlainText(context, html)) {
    const options = { treeAdapter, scriptingEnabled: isInPage(context) };
    const document = documentOf(isTemplate(context) ? contentOf(context) : context);
    const parsed = adopted(parser().parseFragment<Nodes>(context, html, options), document);
    asFirstStep(() => tellFollowers(({ onCreate }) => onCreate?.(parsed)));
    return parsed;
  }
  const fragment = createNode('#document-fragment');
  if (html) fragment.insert(createText(html));
  return adopted(fragment, documentOf(context));
}

/** For HTML that goes beside other nodes. Where that is not in an element, it is parsed as in a body. */
export function parseBeside(parent: HostNode, html: string): HostNode {
  if (isElement(parent) && parent.type !== 'html') return parseFragment(parent, html);
  return parseFragment(adopted(createElement('body'), documentOf(parent)), html);
}

export function setInnerHtml(node: HostNode, html: string, context = node): void {
  if (node.type === 'textarea') stateOf(node).defaultText = undefined;
  replaceAll(isTemplate(node) ? contentOf(node) : node, parseFragment(context, html));
}
