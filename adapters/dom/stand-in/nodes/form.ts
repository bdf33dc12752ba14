import type { HostNode } from 'furrow';

import { controlsOf, methodOf } from '../../html/forms';
import { words } from '../../html/words';
import { HOST } from '../../page';
import { asScript } from '../../rules';
import { checkSubmitter, teachFormData } from '../events/form-data';
import { reset, submit, validate } from '../events/submit';
import { bindStandIn, standInOf } from '../model/stand-in-of';
import { logLeaving } from '../window/jsdom-log';
import { StandInHtmlElement } from './html-element';
import { isIndex } from './live-list';
import { keep } from './members';
import { namedControl, namedList } from './named-list';
import { reflect } from './reflect';
import { isHost } from './target';

/** As in a browser, `form.name` is the control called `name`, if there is one. */
const YIELDING = words('action id method name role target title');

export class StandInForm extends StandInHtmlElement {
  static {
    reflect(this.prototype, {
      texts: 'acceptCharset action enctype name target',
      flags: 'noValidate',
    });
  }

  /** A form also gives its controls by name and by index. */
  constructor(host: HostNode) {
    super(host);
    // A custom element's `super()` has been given a whole form.
    if (!isHost(host)) return;
    teachFormData();
    const form = new Proxy<this>(this, {
      get(own, key, receiver): unknown {
        const isMember = typeof key === 'symbol' || (key in own && !YIELDING.has(key));
        return (isMember ? null : controlAt(host, key)) ?? Reflect.get(own, key, receiver);
      },
    });
    bindStandIn(host, form);
    return form;
  }

  get method(): string {
    return methodOf(this[HOST]);
  }

  set method(method: string) {
    this.setAttribute('method', method);
  }

  get elements(): HTMLElement[] {
    return keep(this[HOST], 'elements', () =>
      namedList(() => controlsOf(this[HOST]), { kind: 'HTMLFormControlsCollection' }),
    );
  }

  get length(): number {
    return controlsOf(this[HOST]).length;
  }

  checkValidity(): boolean {
    return asScript(() => validate(this[HOST], false));
  }

  reportValidity(): boolean {
    return asScript(() => validate(this[HOST], true));
  }

  requestSubmit(submitter?: unknown): void {
    const advice = "`requestSubmit` expects one of this form's submit buttons, or nothing.";
    const button = checkSubmitter(this[HOST], submitter, advice);
    asScript(() => submit(this[HOST], button));
  }

  [Symbol.iterator](): Iterator<HTMLElement> {
    return this.elements[Symbol.iterator]();
  }

  /** In a browser this sends no event and leaves the page. There is no other page to go to. */
  submit(): void {
    logLeaving('HTMLFormElement.prototype.submit');
  }

  reset(): void {
    asScript(() => reset(this[HOST]));
  }
}

function controlAt(form: HostNode, key: string): object | null {
  const controls = (): HostNode[] => controlsOf(form);
  return isIndex(key) ? standInOf(controls()[Number(key)]) : namedControl(controls, key);
}
