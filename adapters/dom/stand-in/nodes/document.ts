import type { HostChild, HostNode } from 'furrow';

import { textContentOf } from '../../html/text-content';
import { descendants, elementById, isElement } from '../../html/tree';
import { findHost, HOST } from '../../page';
import { pageRules } from '../../rules';
import { checkedName, checkedQualifiedName } from '../checks/names';
import { badValue, refusal } from '../checks/refusal';
import { customized } from '../custom-elements/create';
import { getAttribute } from '../model/attributes';
import { createComment } from '../model/character-data';
import { clone } from '../model/clone';
import { readCookies, writeCookie } from '../model/cookies';
import { adopted, windowOf } from '../model/documents';
import { adopt } from '../model/insertion';
import { createElement, isHtml } from '../model/namespace';
import { createNode, createText, focusedNode, skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { StandInRange } from '../selection/range';
import { pageSelection } from '../selection/selection';
import { focusedIn } from '../shadow/active-element';
import { hostOf } from '../shadow/trees';
import { styleSheetsOf } from '../styles/object-model';
import { StandInNodeIterator } from '../traversal/node-iterator';
import type { Filter } from '../traversal/traverser';
import { StandInTreeWalker } from '../traversal/tree-walker';
import { createEvent } from './create-event';
import { DOCTYPE } from './doctype';
import { NODE_EVENT_HANDLERS } from './event-handlers';
import { hostArgument } from './host-argument';
import { liveNodes } from './live-list';
import { defineValues } from './members';
import { namedList } from './named-list';
import { StandInParent } from './parent';
import { baseUrl } from './reflect';
import { isHost } from './target';

function isTitle(node: HostChild): node is HostNode {
  return !node.isText && node.type === 'title' && isHtml(node);
}

function childOfRoot(document: HostNode, tag: string): HostNode | undefined {
  const children = document.children.find(isElement)?.children ?? [];
  return children.filter(isElement).find((child) => child.type === tag);
}

function movable(node: unknown, verb: 'adopt' | 'import'): HostChild {
  const host = hostArgument(node, `${verb}Node`);
  if (host.isText || host.type !== '#document') return host;
  throw refusal('NotSupportedError', `Cannot ${verb} a document node`);
}

const IMPLEMENTATION = {
  hasFeature: (): boolean => true,
  createDocument(namespace: string | null, tag: string | null): Node {
    const document = createNode('#document');
    if (tag) document.insert(createElement(checkedQualifiedName(namespace, tag), namespace));
    return standInOf(document);
  },
  createHTMLDocument(title?: string): Node {
    const document = createNode('#document');
    const html = createNode('html', document);
    const head = createNode('head', html);
    createNode('body', html);
    if (title !== undefined) createNode('title', head).insert(createText(title));
    return standInOf(document);
  },
};

export class StandInFragment extends StandInParent {
  constructor(given?: HostNode) {
    super(isHost(given) ? given : createNode('#document-fragment'));
  }

  getElementById(id: string): HTMLElement | null {
    return standInOf(elementById(this[HOST], String(id)));
  }
}

/** The page's document, or an inert one that a script has made. */
export class StandInDocument extends StandInParent {
  static {
    Object.defineProperties(this.prototype, NODE_EVENT_HANDLERS);
    defineValues(this.prototype, {
      characterSet: 'UTF-8',
      charset: 'UTF-8',
      compatMode: 'CSS1Compat',
      contentType: 'text/html',
      currentScript: null,
      hidden: false,
      implementation: IMPLEMENTATION,
      readyState: 'complete',
      referrer: '',
      visibilityState: 'visible',
    });
  }

  constructor(given?: HostNode) {
    super(isHost(given) ? given : createNode('#document'));
  }

  override get textContent(): null {
    return null;
  }

  override set textContent(_: string | null) {}

  get defaultView(): object | null {
    return standInOf(windowOf(this[HOST]));
  }

  get doctype(): object | null {
    return this[HOST] === skeleton.document ? DOCTYPE : null;
  }

  get URL(): string {
    return this[HOST] === skeleton.document ? baseUrl() : 'about:blank';
  }

  get documentURI(): string {
    return this.URL;
  }

  get location(): Location | null {
    return this.defaultView && (globalThis.location ?? null);
  }

  set location(url: string) {
    this.location?.assign(url);
  }

  get cookie(): string {
    return this.defaultView ? readCookies() : '';
  }

  set cookie(text: string) {
    if (this.defaultView) writeCookie(String(text));
  }

  get documentElement(): HTMLElement | null {
    return this.firstElementChild;
  }

  get head(): HTMLElement | null {
    return standInOf(childOfRoot(this[HOST], 'head'));
  }

  get body(): HTMLElement | null {
    return standInOf(childOfRoot(this[HOST], 'body'));
  }

  set body(body: HTMLElement | null) {
    if (body !== null && body !== undefined && !isElement(findHost(body))) {
      throw badValue('Document', 'body', "is not of type 'HTMLElement'");
    }
    if (body?.localName !== 'body') {
      const words = 'Cannot set the body to null or a non-body/frameset element';
      throw refusal('HierarchyRequestError', words);
    }
    if (!this.body) this.documentElement?.append(body);
    else if (this.body !== body) this.body.replaceWith(body);
  }

  get activeElement(): HTMLElement | null {
    return standInOf(focusedIn(this[HOST])) ?? this.body;
  }

  get dir(): string {
    return this.documentElement?.dir ?? '';
  }

  set dir(dir: string) {
    this.documentElement?.setAttribute('dir', dir);
  }

  get title(): string {
    const [title] = descendants(this[HOST], isTitle);
    return title
      ? textContentOf(title)
          .replace(/[\t\n\f\r ]+/g, ' ')
          .trim()
      : '';
  }

  set title(text: string) {
    const head = childOfRoot(this[HOST], 'head');
    standInOf(head?.children.find(isTitle) ?? createNode('title', head)).textContent = text;
  }

  get forms(): HTMLElement[] {
    return this.getElementsByTagName('form');
  }

  get images(): HTMLElement[] {
    return this.getElementsByTagName('img');
  }

  get links(): HTMLElement[] {
    const isLink = (node: HostNode): boolean =>
      (node.type === 'a' || node.type === 'area') && getAttribute(node, 'href') !== null;
    return namedList(() => descendants(this[HOST], isLink));
  }

  get scripts(): HTMLElement[] {
    return this.getElementsByTagName('script');
  }

  get styleSheets(): object[] {
    return styleSheetsOf(this[HOST]);
  }

  hasFocus(): boolean {
    return pageRules().staysFocused || focusedNode() !== null;
  }

  getElementById(id: string): HTMLElement | null {
    return standInOf(elementById(this[HOST], String(id)));
  }

  getElementsByName(name: string): HTMLElement[] {
    const hasName = (node: HostNode): boolean => getAttribute(node, 'name') === name;
    return liveNodes('NodeList', { read: () => descendants(this[HOST], hasName) });
  }

  getSelection(): object {
    return pageSelection();
  }

  createElement(tag: string, options?: ElementCreationOptions): HTMLElement {
    const node = createElement(checkedName(tag).toLowerCase());
    return standInOf(customized(adopted(node, this[HOST]), options));
  }

  createElementNS(
    namespace: string | null,
    tag: string,
    options?: ElementCreationOptions,
  ): HTMLElement {
    const node = createElement(checkedQualifiedName(namespace, tag), namespace || null);
    return standInOf(customized(adopted(node, this[HOST]), options));
  }

  createTextNode(text: string): ChildNode {
    return standInOf(adopted(createText(text), this[HOST]));
  }

  createComment(text: string): ChildNode {
    return standInOf(adopted(createComment(text), this[HOST]));
  }

  createDocumentFragment(): Node {
    return standInOf(adopted(createNode('#document-fragment'), this[HOST]));
  }

  importNode(node: unknown, deep = false): Node {
    return standInOf(clone(movable(node, 'import'), deep, this[HOST]));
  }

  adoptNode<Adopted>(node: Adopted): Adopted {
    const host = movable(node, 'adopt');
    if (hostOf(host))
      throw new DOMException('A shadow root stays with its host.', 'HierarchyRequestError');
    adopt(host, this[HOST]);
    return node;
  }

  createEvent(name: string): Event {
    return createEvent(name);
  }

  createRange(): StandInRange {
    return new StandInRange();
  }

  createTreeWalker(root: unknown, whatToShow?: number, filter?: Filter): StandInTreeWalker {
    return new StandInTreeWalker(hostArgument(root, 'createTreeWalker'), whatToShow, filter);
  }

  createNodeIterator(root: unknown, whatToShow?: number, filter?: Filter): StandInNodeIterator {
    return new StandInNodeIterator(hostArgument(root, 'createNodeIterator'), whatToShow, filter);
  }
}
