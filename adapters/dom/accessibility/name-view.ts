/**
 * The part of the DOM that `dom-accessibility-api` reads. A page's nodes have it too, but they walk the
 * document for each label and id, which would make a query quadratic.
 */
import type { HostChild, HostNode } from 'furrow';

import { getAttribute, hasAttribute, integerAttribute, isSvg } from '../html/attributes';
import { displayOf } from '../html/display';
import { inputType } from '../html/input-type';
import { selectedOptions } from '../html/options';
import { textContentOf } from '../html/text-content';
import { descendants, localNameOf } from '../html/tree';
import { valueOf } from '../html/value';
import { domNodeOf, findHost } from '../page';
import type { DocumentIndex } from './document-index';
import { explicitRole } from './explicit-role';
import type { End, Spacing } from './spacing';

function textView(textContent: string): Element {
  return { nodeType: 3, TEXT_NODE: 3, textContent } as unknown as Element;
}

/** The library marks the nodes that it has been through, so each has one view in a computation. */
export class NameViews {
  readonly defaultView = { getComputedStyle: (view: ElementView): object => view };
  readonly #views = new Map<HostChild, object>();

  constructor(
    readonly root: HostNode,
    readonly index: DocumentIndex,
    readonly spacing: Spacing,
  ) {}

  of(node: HostChild): Element {
    const view =
      this.#views.get(node) ??
      (node.isText ? textView(node.hidden ? '' : node.text) : new ElementView(node, this));
    this.#views.set(node, view);
    return view as Element;
  }

  getElementById(id: string): Element | null {
    const node = this.index.elementById(this.root, id);
    return node ? this.of(node) : null;
  }
}

/** An element, and its computed style. */
class ElementView {
  readonly nodeType = 1;
  readonly ELEMENT_NODE = 1;
  readonly #attributes: Record<string, { value: string }> = {};

  constructor(
    readonly node: HostNode,
    readonly ownerDocument: NameViews,
  ) {}

  #viewsOf(nodes: readonly HostChild[]): Element[] {
    return nodes.map((node) => this.ownerDocument.of(node));
  }

  get localName(): string {
    return localNameOf(this.node);
  }

  get childNodes(): Element[] {
    if (this.node.type === 'textarea') return [textView(this.value)];
    const { ownerDocument: views } = this;
    const gap = (node: HostNode, end: End): Element[] =>
      views.spacing.at(node, end, views.index.styles) ? [textView(' ')] : [];
    return this.node.children.flatMap((child) =>
      child.isText
        ? views.of(child)
        : [...gap(child, 'firstChild'), views.of(child), ...gap(child, 'lastChild')],
    );
  }

  get textContent(): string {
    return textContentOf(this.node);
  }

  get ownerSVGElement(): null | undefined {
    return isSvg(this.node) ? null : undefined;
  }

  get type(): string | undefined {
    return inputType(this.node);
  }

  get size(): number | undefined {
    return integerAttribute(this.node, 'size');
  }

  get value(): string {
    return valueOf(this.node);
  }

  get labels(): Element[] {
    return this.#viewsOf(this.ownerDocument.index.labelsOf(this.node));
  }

  get selectedOptions(): Element[] {
    return this.#viewsOf(selectedOptions(this.node));
  }

  getRootNode(): NameViews {
    return this.ownerDocument;
  }

  hasAttribute(name: string): boolean {
    return hasAttribute(this.node, name);
  }

  getAttribute(name: string): string | null {
    // The library would take the first word of `role`, even one that a browser passes over.
    return name === 'role' ? (explicitRole(this.node) ?? null) : getAttribute(this.node, name);
  }

  getAttributeNode(name: string): object | null {
    const value = getAttribute(this.node, name);
    return value === null ? null : (this.#attributes[name] ??= { value });
  }

  /** The library's only selector is that for the selected options of an ARIA list. */
  querySelectorAll(): Element[] {
    const isSelected = (node: HostNode): boolean => getAttribute(node, 'aria-selected') === 'true';
    return this.#viewsOf(descendants(this.node, isSelected));
  }

  assignedNodes(): Element[] {
    const assigned = (domNodeOf(this.node) as Partial<HTMLSlotElement>).assignedNodes?.() ?? [];
    return this.#viewsOf(assigned.flatMap((node) => findHost(node) ?? []));
  }

  getPropertyValue(name: 'display' | 'visibility'): string {
    if (name === 'display') return displayOf(this.node, this.ownerDocument.index.styles);
    return this.ownerDocument.index.concealerOf(this.node) ? 'hidden' : 'visible';
  }
}
