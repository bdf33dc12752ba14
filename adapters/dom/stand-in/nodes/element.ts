import { closestHost, type HostChild, type HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { isRendered } from '../../html/display';
import { isElement, localNameOf } from '../../html/tree';
import { HOST } from '../../page';
import { attributeNames, getAttribute, setAttribute } from '../model/attributes';
import { insert, replace } from '../model/insertion';
import { innerHtml, outerHtml } from '../model/markup';
import { isHtml, isName, namespaceOf } from '../model/namespace';
import { compileSelector } from '../model/selectors';
import { createText } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { peek } from '../model/state';
import { parseBeside, setInnerHtml } from '../parsing/fragment';
import { attachShadow } from '../shadow/attach';
import { openSlotOf } from '../shadow/slots';
import {
  attributeMapOf,
  attributeNode,
  qualifiedName,
  type StandInAttribute,
} from './attribute-nodes';
import { ChildMembers } from './child';
import { hostArgument } from './host-argument';
import { defineLayout } from './layout';
import { defineValues, keep, mixIn } from './members';
import { StandInParent } from './parent';
import { reflect } from './reflect';
import { classListOf } from './views';

type Place = [parent: HostNode | null, next: HostChild | null];

const PLACES: Record<string, ((node: HostNode) => Place) | undefined> = {
  beforebegin: (node) => [node.parent, node],
  afterbegin: (node) => [node, node.firstChild],
  beforeend: (node) => [node, null],
  afterend: (node) => [node.parent, node.next],
};

/** Where `insertAdjacentElement` and its kin put a node. */
export function placeBy(node: HostNode, where: string): Place {
  const place = PLACES[String(where).toLowerCase()]?.(node);
  if (place) return place;
  const places = Object.keys(PLACES).join(', ');
  throw new DOMException(`${JSON.stringify(where)} is none of ${places}.`, 'SyntaxError');
}

function checkedName(node: HostNode, name: string): string {
  if (isName(name)) return isHtml(node) ? name.toLowerCase() : name;
  throw new DOMException(
    `${JSON.stringify(name)} is no name for an attribute.`,
    'InvalidCharacterError',
  );
}

/** What any element has. */
export class StandInElement extends StandInParent {
  static {
    mixIn(this.prototype, ChildMembers);
    defineLayout(this.prototype);
    defineValues(this.prototype, { prefix: null });
    reflect(this.prototype, {
      texts: 'className id slot',
      optionals: `role ariaBusy ariaChecked ariaCurrent ariaDescription ariaDisabled ariaExpanded
        ariaHasPopup ariaHidden ariaInvalid ariaLabel ariaLevel ariaLive ariaModal ariaOrientation
        ariaPressed ariaReadOnly ariaRequired ariaSelected ariaSort ariaValueMax ariaValueMin
        ariaValueNow ariaValueText`,
    });
  }

  get localName(): string {
    return localNameOf(this[HOST]);
  }

  get tagName(): string {
    return isHtml(this[HOST]) ? this.localName.toUpperCase() : this.localName;
  }

  get namespaceURI(): string | null {
    return namespaceOf(this[HOST]);
  }

  get assignedSlot(): HTMLElement | null {
    return openSlotOf(this[HOST]);
  }

  get shadowRoot(): Node | null {
    const { shadow } = peek(this[HOST]);
    return shadow && !peek(shadow).isClosed ? standInOf(shadow) : null;
  }

  /** A test may assign its own, as it may for a measure. */
  set shadowRoot(value: unknown) {
    Object.defineProperty(this, 'shadowRoot', { value, configurable: true, writable: true });
  }

  attachShadow(init: ShadowRootInit): Node {
    return standInOf(attachShadow(this[HOST], init));
  }

  get innerHTML(): string {
    return innerHtml(this[HOST]);
  }

  set innerHTML(html: string | null) {
    setInnerHtml(this[HOST], html === null ? '' : String(html));
  }

  get outerHTML(): string {
    return outerHtml(this[HOST]);
  }

  set outerHTML(html: string | null) {
    const { parent } = this[HOST];
    if (parent) replace(parent, this[HOST], parseBeside(parent, html === null ? '' : String(html)));
  }

  get classList(): object {
    return keep(this[HOST], 'classList', () => classListOf(this[HOST]));
  }

  set classList(names: string) {
    this.setAttribute('class', names);
  }

  get attributes(): StandInAttribute[] {
    return keep(this[HOST], 'attributes', () => attributeMapOf(this[HOST]));
  }

  hasAttributes(): boolean {
    return attributeNames(this[HOST]).length > 0;
  }

  getAttributeNames(): string[] {
    return attributeNames(this[HOST]);
  }

  getAttribute(name: string): string | null {
    return getAttribute(this[HOST], String(name).toLowerCase());
  }

  hasAttribute(name: string): boolean {
    return hasAttribute(this[HOST], String(name).toLowerCase());
  }

  setAttribute(name: string, value: unknown): void {
    setAttribute(this[HOST], checkedName(this[HOST], String(name)), String(value));
  }

  removeAttribute(name: string): void {
    setAttribute(this[HOST], String(name), null);
  }

  toggleAttribute(name: string, force = !this.hasAttribute(name)): boolean {
    if (!force) this.removeAttribute(name);
    else if (!this.hasAttribute(name)) this.setAttribute(name, '');
    return Boolean(force);
  }

  getAttributeNS(namespace: string | null, name: string): string | null {
    return this.getAttribute(qualifiedName(namespace, name));
  }

  hasAttributeNS(namespace: string | null, name: string): boolean {
    return this.hasAttribute(qualifiedName(namespace, name));
  }

  setAttributeNS(namespace: string | null, name: string, value: unknown): void {
    this.setAttribute(qualifiedName(namespace, name), value);
  }

  removeAttributeNS(namespace: string | null, name: string): void {
    this.removeAttribute(qualifiedName(namespace, name));
  }

  getAttributeNode(name: string): StandInAttribute | null {
    return attributeNode(this[HOST], name);
  }

  removeAttributeNode(attribute: StandInAttribute): StandInAttribute {
    this.removeAttribute(attribute.name);
    return attribute;
  }

  matches(selector: string): boolean {
    return compileSelector(String(selector), this[HOST])(this[HOST]);
  }

  closest(selector: string): HTMLElement | null {
    const matches = compileSelector(String(selector), this[HOST]);
    return standInOf(closestHost(this[HOST], (node) => isElement(node) && matches(node)));
  }

  insertAdjacentElement<Inserted>(where: string, element: Inserted): Inserted | null {
    const [parent, next] = placeBy(this[HOST], where);
    if (parent) insert(parent, hostArgument(element, 'insertAdjacentElement'), next);
    return parent && element;
  }

  insertAdjacentHTML(where: string, html: string): void {
    const [parent, next] = placeBy(this[HOST], where);
    if (parent) return insert(parent, parseBeside(parent, String(html)), next);
    const message = `Cannot put HTML ${where} an element that has no parent.`;
    throw new DOMException(message, 'NoModificationAllowedError');
  }

  insertAdjacentText(where: string, text: string): void {
    const [parent, next] = placeBy(this[HOST], where);
    if (parent) insert(parent, createText(String(text)), next);
  }

  checkVisibility(): boolean {
    return this.isConnected && isRendered(this[HOST]);
  }
}
