import type { HostChild, HostNode } from 'furrow';

import { textContentOf } from '../accessibility/text-content';
import { getAttribute, isSvg } from '../model/attributes';
import { activeElement, createNode, page } from '../model/page';
import { descendants, elementById } from '../model/tree';
import { createText, StandInParent } from './parent';
import { standInOf, standInsOf } from './stand-in-of';

function isTitle(node: HostChild): node is HostNode {
  return !node.isText && node.type === 'title' && !isSvg(node);
}

export class StandInFragment extends StandInParent {
  static {
    Object.assign(this.prototype, { nodeType: 11, nodeName: '#document-fragment' });
  }
}

export class StandInDocument extends StandInParent {
  static {
    Object.assign(this.prototype, {
      nodeType: 9,
      nodeName: '#document',
      textContent: null,
      readyState: 'complete',
      visibilityState: 'visible',
      hidden: false,
      cookie: '',
    });
  }

  override get ownerDocument(): null {
    return null;
  }

  get defaultView(): object {
    return standInOf(page.window);
  }

  get documentElement(): HTMLElement {
    return standInOf(page.html);
  }

  get head(): HTMLElement {
    return standInOf(page.head);
  }

  get body(): HTMLElement {
    return standInOf(page.body);
  }

  get activeElement(): HTMLElement {
    return standInOf(activeElement());
  }

  get title(): string {
    // React puts each `<title>` that it renders before those that are there.
    const title = descendants(page.document, isTitle).at(-1);
    return title
      ? textContentOf(title)
          .replace(/[\t\n\f\r ]+/g, ' ')
          .trim()
      : '';
  }

  set title(text: string) {
    standInOf(page.head.children.find(isTitle) ?? createNode('title', page.head)).textContent =
      text;
  }

  hasFocus(): boolean {
    return true;
  }

  getElementById(id: string): HTMLElement | null {
    return standInOf(elementById(page.document, id));
  }

  getElementsByName(name: string): HTMLElement[] {
    return standInsOf(descendants(page.document, (node) => getAttribute(node, 'name') === name));
  }

  createElement(tag: string): HTMLElement {
    return standInOf(createNode(tag.toLowerCase()));
  }

  createElementNS(_namespace: string, tag: string): HTMLElement {
    return standInOf(createNode(tag));
  }

  createTextNode(text: string): ChildNode {
    return standInOf(createText(text));
  }

  createDocumentFragment(): Node {
    return standInOf(createNode('#document-fragment'));
  }
}
