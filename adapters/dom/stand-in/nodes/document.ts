import type { HostChild, HostNode } from 'furrow';

import { isSvg } from '../../html/attributes';
import { textContentOf } from '../../html/text-content';
import { descendants, elementById } from '../../html/tree';
import { getAttribute } from '../model/attributes';
import { activeElement, createNode, createText, skeleton } from '../model/skeleton';
import { standInOf, standInsOf } from '../model/stand-in-of';
import { StandInParent } from './parent';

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
    return standInOf(skeleton.window);
  }

  get documentElement(): HTMLElement {
    return standInOf(skeleton.html);
  }

  get head(): HTMLElement {
    return standInOf(skeleton.head);
  }

  get body(): HTMLElement {
    return standInOf(skeleton.body);
  }

  get activeElement(): HTMLElement {
    return standInOf(activeElement());
  }

  get title(): string {
    // React puts each `<title>` that it renders before those that are there.
    const title = descendants(skeleton.document, isTitle).at(-1);
    return title
      ? textContentOf(title)
          .replace(/[\t\n\f\r ]+/g, ' ')
          .trim()
      : '';
  }

  set title(text: string) {
    standInOf(
      skeleton.head.children.find(isTitle) ?? createNode('title', skeleton.head),
    ).textContent = text;
  }

  hasFocus(): boolean {
    return true;
  }

  getElementById(id: string): HTMLElement | null {
    return standInOf(elementById(skeleton.document, id));
  }

  getElementsByName(name: string): HTMLElement[] {
    return standInsOf(
      descendants(skeleton.document, (node) => getAttribute(node, 'name') === name),
    );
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
