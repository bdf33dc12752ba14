/** Live views of the environment's nodes, in the shape of host nodes. They copy nothing. */
import { ForeignLink, sharedState } from '#core';
import type { HostChild, HostNode, HostText, Platform, Props } from 'furrow';

import { holdsStrayPortal } from '../html/stray-portals';
import type { Container } from '../page';

/** The platform of the nodes that no root of Furrow's made. The adapter adds itself here. */
export const pagePlatform: Platform = {};

const NodeType = { Element: 1, Text: 3, Document: 9, Fragment: 11 };
const TYPES: Record<number, string | undefined> = { 9: '#document', 11: '#document-fragment' };

const views = sharedState('dom.views', () => new WeakMap<object, HostChild>());

/** The first of a node and those after it that is an element or a text. Comments are passed over. */
function shownFrom(start: Node | null, way: 'nextSibling' | 'previousSibling'): HostChild | null {
  for (let node = start; node; node = node[way]) {
    const { nodeType } = node;
    if (nodeType === NodeType.Element || nodeType === NodeType.Text) return viewOf(node);
  }
  return null;
}

abstract class View<Viewed extends Node> {
  readonly link: ForeignLink;

  constructor(readonly node: Viewed) {
    this.link = new ForeignLink(node);
  }

  get fiber(): object | null {
    return this.link.fiber;
  }

  get platform(): Platform {
    return this.link.platform ?? pagePlatform;
  }

  /** What is in a shadow root is shown inside that root's host. */
  get parent(): HostNode | null {
    const parent = this.node.parentNode;
    const host =
      parent?.nodeType === NodeType.Fragment ? (parent as Partial<ShadowRoot>).host : undefined;
    return parent ? viewOf(host ?? parent) : null;
  }

  get next(): HostChild | null {
    return shownFrom(this.node.nextSibling, 'nextSibling');
  }

  get previous(): HostChild | null {
    return shownFrom(this.node.previousSibling, 'previousSibling');
  }
}

class TextView extends View<Text> implements HostText {
  readonly isText = true;

  /** React DOM hides a text by emptying it. */
  get hidden(): boolean {
    return this.node.data === '' && this.link.isHidden;
  }

  get text(): string {
    const written: unknown = this.hidden && this.link.props;
    return typeof written === 'string' ? written : this.node.data;
  }

  set text(text: string) {
    this.node.data = text;
  }
}

/** An element, a document, a fragment or a window. */
class ParentView extends View<Element> implements HostNode {
  readonly isText = false;
  state: unknown;
  flags = 0;

  constructor(
    node: Element,
    readonly type: string,
  ) {
    super(node);
  }

  get props(): Props {
    return this.link.props;
  }

  /** React DOM hides an element with `display: none`. */
  get hidden(): boolean {
    const mayBe = this.node.getAttribute?.('style')?.includes('none') ?? false;
    return mayBe && this.link.isHidden;
  }

  get isScreen(): boolean {
    const { node } = this;
    return node.nodeType === NodeType.Document || (!node.parentNode && holdsStrayPortal(node));
  }

  get firstChild(): HostChild | null {
    return shownFrom(this.node.firstChild, 'nextSibling');
  }

  get lastChild(): HostChild | null {
    return shownFrom(this.node.lastChild, 'previousSibling');
  }

  get children(): HostChild[] {
    const children: HostChild[] = [];
    for (let child = this.firstChild; child; child = child.next) children.push(child);
    return children;
  }

  /** jsdom would make a live list for the DOM's own count. */
  get childElementCount(): number {
    let count = 0;
    for (let child = this.node.firstElementChild; child; child = child.nextElementSibling) count++;
    return count;
  }

  insert(child: HostChild, sibling: HostChild | null = null): void {
    this.node.insertBefore(realNodeOf(child), sibling && realNodeOf(sibling));
  }
}

export function isWindow(value: object): boolean {
  return (value as Partial<Window>).document?.defaultView === value;
}

function createView(node: Node): HostChild {
  if (node.nodeType === NodeType.Text) return new TextView(node as Text);
  const type =
    node.nodeType === NodeType.Element ? (node as Element).localName : TYPES[node.nodeType];
  return new ParentView(node as Element, type ?? (isWindow(node) ? '#window' : '#other'));
}

export function viewOf(node: Text): HostText;
export function viewOf(node: Element | ParentNode | Window): HostNode;
export function viewOf(node: object): HostChild;
export function viewOf(node: object): HostChild {
  let view = views.get(node);
  if (!view) views.set(node, (view = createView(node as Node)));
  return view;
}

/** The view of a container that Furrow made. It has no type, as on any platform. */
export function viewAsContainer(element: Element): Container {
  const view = new ParentView(element, '');
  views.set(element, view);
  return view;
}

export function realNodeOf<Real extends Node = HTMLInputElement>(view: HostChild): Real {
  return (view as unknown as View<Real>).node;
}
