import { closestHost, detach, misuse } from 'furrow';

import { click, focus } from '../../events/emit';
import { hasAttribute, isSvg } from '../../html/attributes';
import { isRendered } from '../../html/display';
import { editingHostOf, tabIndexOf } from '../../html/focusable';
import { listOf } from '../../html/list';
import { textContentOf } from '../../html/text-content';
import { isElement, localNameOf } from '../../html/tree';
import { toText } from '../../html/words';
import { HOST } from '../../page';
import { blur } from '../events/focus';
import { attributeNames, getAttribute, setAttribute } from '../model/attributes';
import { innerHtml, outerHtml } from '../model/markup';
import { compileSelector } from '../model/selectors';
import { standInOf } from '../model/stand-in-of';
import { LAYOUT } from './layout';
import { StandInParent } from './parent';
import { reflect } from './reflect';
import { attributeNode, classListOf, datasetOf, inlineStyleOf, type Attribute } from './views';

/** Makes a lazy getter's result the value of the property, so that it is the same each time. */
function keep(owner: object, name: string, value: object): object {
  Object.defineProperty(owner, name, { value, configurable: true });
  return value;
}

/** What any element has. */
export class StandInElement extends StandInParent {
  static {
    Object.assign(this.prototype, LAYOUT, { nodeType: 1, nodeValue: null, shadowRoot: null });
    reflect(this.prototype, { texts: 'className dir id lang slot title', flags: 'hidden inert' });
  }

  get localName(): string {
    return localNameOf(this[HOST]);
  }

  get tagName(): string {
    return isSvg(this[HOST]) ? this.localName : this.localName.toUpperCase();
  }

  get nodeName(): string {
    return this.tagName;
  }

  get namespaceURI(): string {
    return `http://www.w3.org/${isSvg(this[HOST]) ? '2000/svg' : '1999/xhtml'}`;
  }

  get ownerSVGElement(): HTMLElement | null | undefined {
    if (!isSvg(this[HOST])) return undefined;
    return standInOf(closestHost(this[HOST].parent, (above) => above.type === 'svg'));
  }

  get textContent(): string {
    return textContentOf(this[HOST]);
  }

  set textContent(text: string | null) {
    this.replaceChildren(...(toText(text ?? '') ? [text] : []));
  }

  get innerText(): string {
    return this.textContent;
  }

  set innerText(text: string) {
    this.textContent = text;
  }

  get innerHTML(): string {
    return innerHtml(this[HOST]);
  }

  set innerHTML(html: string) {
    if (html.includes('<')) {
      throw misuse(
        'Furrow parses no HTML, so `innerHTML` can only be set to plain text. ' +
          'Build the nodes with `createElement` and `appendChild`.',
      );
    }
    this.textContent = html;
  }

  get outerHTML(): string {
    return outerHtml(this[HOST]);
  }

  get role(): string | null {
    return this.getAttribute('role');
  }

  get tabIndex(): number {
    return tabIndexOf(this[HOST]);
  }

  set tabIndex(index: number) {
    this.setAttribute('tabindex', index);
  }

  get isContentEditable(): boolean {
    return editingHostOf(this[HOST]) !== null;
  }

  get classList(): object {
    return keep(this, 'classList', classListOf(this[HOST]));
  }

  get dataset(): object {
    return keep(this, 'dataset', datasetOf(this[HOST]));
  }

  get style(): object {
    return keep(this, 'style', inlineStyleOf(this[HOST]));
  }

  get attributes(): Attribute[] {
    return listOf(this.getAttributeNames().map((name) => attributeNode(this[HOST], name)));
  }

  getAttributeNames(): string[] {
    return attributeNames(this[HOST]);
  }

  getAttribute(name: string): string | null {
    return getAttribute(this[HOST], name.toLowerCase());
  }

  getAttributeNode(name: string): Attribute | null {
    return this.hasAttribute(name) ? attributeNode(this[HOST], name) : null;
  }

  hasAttribute(name: string): boolean {
    return hasAttribute(this[HOST], name.toLowerCase());
  }

  setAttribute(name: string, value: unknown): void {
    setAttribute(this[HOST], name.toLowerCase(), toText(value));
  }

  removeAttribute(name: string): void {
    setAttribute(this[HOST], name.toLowerCase(), null);
  }

  toggleAttribute(name: string, force = !this.hasAttribute(name)): boolean {
    setAttribute(this[HOST], name.toLowerCase(), force ? (this.getAttribute(name) ?? '') : null);
    return force;
  }

  matches(selector: string): boolean {
    return compileSelector(selector, this[HOST])(this[HOST]);
  }

  closest(selector: string): HTMLElement | null {
    const matches = compileSelector(selector, this[HOST]);
    return standInOf(closestHost(this[HOST], (node) => isElement(node) && matches(node)));
  }

  checkVisibility(): boolean {
    return this.isConnected && isRendered(this[HOST]);
  }

  focus(): void {
    focus(this[HOST]);
  }

  blur(): void {
    blur(this[HOST]);
  }

  click(): void {
    click(this[HOST]);
  }

  remove(): void {
    detach(this[HOST]);
  }
}
