/** What the elements of HTML and of SVG add to any element. */
import { closestHost } from 'furrow';

import { click, focus } from '../../events/emit';
import { editingHostOf, tabIndexOf } from '../../html/focusable';
import { innerTextOf } from '../../html/inner-text';
import { HOST, pageOf } from '../../page';
import { asScript, pageRules } from '../../rules';
import { attachInternals } from '../custom-elements/internals';
import { setAttribute } from '../model/attributes';
import { standInOf } from '../model/stand-in-of';
import { inlineStyleOf } from '../styles/declaration-view';
import { datasetOf } from './dataset';
import { StandInElement } from './element';
import { NODE_EVENT_HANDLERS } from './event-handlers';
import { defineValues, keep, mixIn } from './members';
import { PopoverMembers } from './popover-members';
import { reflect } from './reflect';

/** The members that both have. Each gets its own, so that a test can replace them on one. */
class SharedMembers extends StandInElement {
  static {
    Object.defineProperties(this.prototype, NODE_EVENT_HANDLERS);
    reflect(this.prototype, { texts: 'nonce' });
  }

  get tabIndex(): number {
    return tabIndexOf(this[HOST]);
  }

  set tabIndex(index: number) {
    setAttribute(this[HOST], 'tabindex', String(index | 0));
  }

  get dataset(): object {
    return keep(this[HOST], 'dataset', () => datasetOf(this[HOST]));
  }

  get style(): object {
    return keep(this[HOST], 'style', () => inlineStyleOf(this[HOST]));
  }

  set style(text: string) {
    Reflect.set(this.style, 'cssText', text);
  }

  focus(): void {
    asScript(() => focus(this[HOST]));
  }

  blur(): void {
    const page = pageOf(this[HOST]);
    if (page.focusedNode() === this[HOST]) asScript(() => page.moveFocus(null));
  }

  click(): void {
    asScript(() => click(this[HOST]));
  }
}

export class StandInHtmlElement extends StandInElement {
  static {
    mixIn(this.prototype, SharedMembers);
    mixIn(this.prototype, PopoverMembers);
    const measures = { offsetHeight: 0, offsetLeft: 0, offsetTop: 0, offsetWidth: 0 };
    defineValues(this.prototype, { ...measures, offsetParent: null });
    reflect(this.prototype, { texts: 'accessKey dir lang title', flags: 'hidden' });
  }

  attachInternals(): object {
    return attachInternals(this[HOST]);
  }

  get innerText(): string {
    return pageRules().hasNewerHtml ? innerTextOf(this[HOST]) : (this.textContent ?? '');
  }

  set innerText(text: string) {
    this.textContent = text;
  }

  get contentEditable(): string {
    const value = this.getAttribute('contenteditable')?.toLowerCase() ?? 'inherit';
    return value || 'true';
  }

  set contentEditable(value: string) {
    setAttribute(this[HOST], 'contenteditable', value === 'inherit' ? null : String(value));
  }

  get isContentEditable(): boolean {
    return editingHostOf(this[HOST]) !== null;
  }

  get draggable(): boolean {
    const byDefault =
      this.localName === 'img' || (this.localName === 'a' && this.hasAttribute('href'));
    const value = this.getAttribute('draggable')?.toLowerCase();
    return value === 'true' || (value !== 'false' && byDefault);
  }

  set draggable(value: boolean) {
    this.setAttribute('draggable', Boolean(value));
  }
}

export class StandInSvgElement extends StandInElement {
  static {
    mixIn(this.prototype, SharedMembers);
  }

  get ownerSVGElement(): HTMLElement | null {
    return standInOf(closestHost(this[HOST].parent, (above) => above.type === 'svg'));
  }
}
