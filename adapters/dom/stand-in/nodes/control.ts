import type { HostNode } from 'furrow';

import { controlsOf, formOf, labelsOf } from '../../html/forms';
import { buttonType } from '../../html/input-type';
import { HOST } from '../../page';
import { asScript } from '../../rules';
import { asText, badReceiver, finite } from '../checks/refusal';
import { validate } from '../events/submit';
import { getAttribute } from '../model/attributes';
import { standInOf } from '../model/stand-in-of';
import { stateOf } from '../model/state';
import { validationMessage, validityOf, willValidate } from '../model/validity';
import { setValue, valueOf } from '../model/value';
import { StandInHtmlElement } from './html-element';
import { liveNodes } from './live-list';
import { keep } from './members';
import { namedList } from './named-list';
import { reflect } from './reflect';

function liveLabels(node: HostNode): HTMLElement[] {
  return keep(node, 'labels', () => liveNodes('NodeList', { read: () => labelsOf(node) }));
}

/** What all form controls have. */
export class StandInControl extends StandInHtmlElement {
  static {
    reflect(this.prototype, { texts: 'name', flags: 'disabled' });
  }

  get type(): string {
    return this.localName;
  }

  get value(): string {
    return valueOf(this[HOST]);
  }

  set value(value: string) {
    setValue(this[HOST], value === null ? '' : asText(value));
  }

  get form(): HTMLElement | null {
    return standInOf(formOf(this[HOST]));
  }

  get labels(): HTMLElement[] {
    return liveLabels(this[HOST]);
  }

  get validity(): ValidityState {
    return validityOf(this[HOST]);
  }

  get validationMessage(): string {
    return validationMessage(this[HOST]);
  }

  get willValidate(): boolean {
    return willValidate(this[HOST]);
  }

  checkValidity(): boolean {
    return asScript(() => validate(this[HOST], false));
  }

  reportValidity(): boolean {
    return asScript(() => validate(this[HOST], true));
  }

  setCustomValidity(message: string): void {
    stateOf(this[HOST]).customError = message;
  }
}

/** Libraries look for the setter of `value` on the very prototype of `HTMLInputElement` and its kin. */
export function ownValue(prototype: StandInControl): void {
  const descriptor = Object.getOwnPropertyDescriptor(StandInControl.prototype, 'value');
  Object.defineProperty(prototype, 'value', {
    ...descriptor,
    set(this: unknown, value: string) {
      // Scripts take this setter off one class, and may call it on an element of another.
      if (!Object.prototype.isPrototypeOf.call(prototype, this as object)) {
        throw badReceiver(prototype.constructor.name, 'set value');
      }
      descriptor?.set?.call(this, value);
    },
  });
}

export class StandInButton extends StandInControl {
  static {
    ownValue(this.prototype);
    reflect(this.prototype, {
      texts: 'formAction formMethod formTarget',
      flags: 'autofocus formNoValidate',
    });
  }

  override get type(): string {
    return buttonType(this[HOST]) ?? 'submit';
  }

  override set type(type: string) {
    this.setAttribute('type', type);
  }
}

export class StandInFieldSet extends StandInControl {
  get elements(): HTMLElement[] {
    return keep(this[HOST], 'elements', () => namedList(() => controlsOf(this[HOST])));
  }
}

/** A `progress` or a `meter`. */
export class StandInGauge extends StandInHtmlElement {
  get value(): number {
    return Number(getAttribute(this[HOST], 'value'));
  }

  set value(value: number) {
    this.setAttribute('value', finite(this.constructor.name, 'value', value));
  }

  get min(): number {
    return Number(getAttribute(this[HOST], 'min'));
  }

  set min(min: number) {
    this.setAttribute('min', finite(this.constructor.name, 'min', min));
  }

  get max(): number {
    return Number(getAttribute(this[HOST], 'max') ?? 1);
  }

  set max(max: number) {
    this.setAttribute('max', finite(this.constructor.name, 'max', max));
  }

  get labels(): HTMLElement[] {
    return liveLabels(this[HOST]);
  }
}
