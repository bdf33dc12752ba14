import { closestHost, type HostChild, type HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { isRendered } from '../../html/display';
import { isElement, localNameOf } from '../../html/tree';
import { HOST } from '../../page';
import { checkedName, checkedQualifiedName } from '../checks/names';
import { asText, refusal } from '../checks/refusal';
import { attributeNames, getAttribute, setAttribute } from '../model/attributes';
import { insert, replace } from '../model/insertion';
import { innerHtml, outerHtml } from '../model/markup';
import { isHtml, namespaceOf } from '../model/namespace';
import { compileScriptSelector } from '../model/selectors';
import { createText } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { peek } from '../model/state';
import { parseBeside, setInnerHtml } from '../parsing/fragment';
import { attachShadow } from '../shadow/attach';
import { openSlotOf } from '../shadow/slots';
import {
  absentAttribute,
  attributeMapOf,
  attributeNode,
  qualifiedName,
  type StandInAttribute,
} from './attribute-nodes';
import { ChildMembers } from './child';
import { hostArgument } from './host-argument';
import { defineLayout } from './layout';
import { defineValues, keep, letTestsAssign, mixIn } from './members';
import { StandInParent } from './parent';
import { reflect } from './reflect';
import { StandInTokenList } from './token-list';

type Place = [parent: HostNode | null, next: HostChild | null];

const PLACES: Record<string, ((node: HostNode) => Place) | undefined> = {
  beforebegin: (node) => [node.parent, node],
  afterbegin: (node) => [node, node.firstChild],
  beforeend: (node) => [node, null],
  afterend: (node) => [node.parent, node.next],
};

/** Where `insertAdjacentElement` and its kin put a node. */
export function placeBy(node: HostNode, where: string): Place {
  const place = PLACES[where.toLowerCase()]?.(node);
  if (place) return place;
  const words = 'Must provide one of "beforebegin", "afterbegin", "beforeend", or "afterend".';
  throw refusal('SyntaxError', words);
}

function attributeName(node: HostNode, name: string): string {
  const lower = checkedName(name).toLowerCase();
  return lower === name || isHtml(node) ? lower : name;
}

/** What any element has. */
export class StandInElement extends StandInParent {
  static {
    mixIn(this.prototype, ChildMembers);
    defineLayout(this.prototype);
    defineValues(this.prototype, { prefix: null });
    letTestsAssign(this.prototype, 'shadowRoot');
    reflect(this.prototype, {
      texts: 'className id slot',
      optionals: `role ariaBusy ariaChecked ariaCurrent ariaDescription ariaDisabled ariaExpanded
        ariaHasPopup ariaHidden ariaInvalid ariaLabel ariaLevel ariaLive ariaModal ariaOrientation
        ariaPressed ariaReadOnly ariaRequired ariaSelected ariaSort ariaValueMax ariaValueMin
        ariaValueNow ariaValueText ariaAtomic ariaAutoComplete ariaColCount ariaColIndex
        ariaColIndexText ariaColSpan ariaKeyShortcuts ariaMultiLine ariaMultiSelectable
        ariaPlaceholder ariaPosInSet ariaRelevant ariaRoleDescription ariaRowCount ariaRowIndex
        ariaRowIndexText ariaRowSpan ariaSetSize`,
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

  attachShadow(init: ShadowRootInit): Node {
    return standInOf(attachShadow(this[HOST], init));
  }

  get innerHTML(): string {
    return innerHtml(this[HOST]);
  }

  set innerHTML(html: string | null) {
    setInnerHtml(this[HOST], html === null ? '' : asText(html));
  }

  get outerHTML(): string {
    return outerHtml(this[HOST]);
  }

  set outerHTML(html: string | null) {
    const { parent } = this[HOST];
    if (parent?.type === '#document') {
      throw refusal(
        'NoModificationAllowedError',
        'Modifications are not allowed for this document',
      );
    }
    if (parent) replace(parent, this[HOST], parseBeside(parent, html === null ? '' : asText(html)));
  }

  get classList(): object {
    return keep(this[HOST], 'classList', () => new StandInTokenList(this[HOST], 'class'));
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
    return getAttribute(this[HOST], name.toLowerCase());
  }

  hasAttribute(name: string): boolean {
    return hasAttribute(this[HOST], name.toLowerCase());
  }

  setAttribute(name: string, value: unknown): void {
    setAttribute(this[HOST], attributeName(this[HOST], name), value as string);
  }

  removeAttribute(name: string): void {
    setAttribute(this[HOST], name, null);
  }

  toggleAttribute(name: string, force = !this.hasAttribute(name)): boolean {
    checkedName(name);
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
    this.setAttribute(qualifiedName(namespace, checkedQualifiedName(namespace, name)), value);
  }

  removeAttributeNS(namespace: string | null, name: string): void {
    this.removeAttribute(qualifiedName(namespace, name));
  }

  getAttributeNode(name: string): StandInAttribute | null {
    return attributeNode(this[HOST], name);
  }

  removeAttributeNode(attribute: StandInAttribute): StandInAttribute {
    if (attribute.ownerElement !== standInOf(this[HOST])) throw absentAttribute();
    this.removeAttribute(attribute.name);
    return attribute;
  }

  matches(selector: string): boolean {
    return compileScriptSelector(selector, this[HOST])(this[HOST]);
  }

  webkitMatchesSelector(selector: string): boolean {
    return this.matches(selector);
  }

  closest(selector: string): HTMLElement | null {
    const matches = compileScriptSelector(selector, this[HOST]);
    return standInOf(closestHost(this[HOST], (node) => isElement(node) && matches(node)));
  }

  insertAdjacentElement<Inserted>(where: string, element: Inserted): Inserted | null {
    const [parent, next] = placeBy(this[HOST], where);
    if (parent) insert(parent, hostArgument(element, 'insertAdjacentElement'), next);
    return parent && element;
  }

  insertAdjacentHTML(where: string, html: string): void {
    const [parent, next] = placeBy(this[HOST], where);
    if (parent && parent.type !== '#document')
      return insert(parent, parseBeside(parent, html), next);
    const words = 'Cannot insert HTML adjacent to parent-less nodes or children of document nodes.';
    throw refusal('NoModificationAllowedError', words);
  }

  insertAdjacentText(where: string, text: string): void {
    const [parent, next] = placeBy(this[HOST], where);
    if (parent) insert(parent, createText(text), next);
  }

  checkVisibility(): boolean {
    return this.isConnected && isRendered(this[HOST]);
  }
}
