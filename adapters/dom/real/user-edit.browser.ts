/**
 * A browser checks `minLength` and `maxLength` only after a real key, so a form would take what
 * Furrow has typed at any length. A custom error stands in for that check, until a script writes.
 */
import { patch } from '#core';

import { listen } from '../events/unspied';

const HAS_LENGTH = /^(email|password|search|tel|text|textarea|url)$/;

const MESSAGES = { tooShort: 'This text is too short.', tooLong: 'This text is too long.' };

interface Flaw {
  readonly name: keyof typeof MESSAGES;
  /** The custom error that the page itself has set. */
  ofPage: string;
}

/** The fields whose value Furrow has typed. */
const typed = new WeakSet<object>();
const flaws = new WeakMap<object, Flaw>();

const limits = new MutationObserver((changes) => {
  for (const field of changes.map(({ target }) => target as HTMLInputElement)) {
    if (!typed.has(field)) continue;
    forget(field);
    markAsUserEdit(field);
  }
});

function forget(field: HTMLInputElement): void {
  typed.delete(field);
  const flaw = flaws.get(field);
  if (!flaw) return;
  flaws.delete(field);
  for (const name of [flaw.name, 'customError']) Reflect.deleteProperty(field.validity, name);
  field.setCustomValidity(flaw.ofPage);
}

for (const { prototype } of [HTMLInputElement, HTMLTextAreaElement]) {
  const write = Object.getOwnPropertyDescriptor(prototype, 'value')?.set;
  Object.defineProperty(prototype, 'value', {
    set(this: HTMLInputElement, value: unknown) {
      const before = typed.has(this) && this.value;
      write?.call(this, value);
      if (before !== false && before !== this.value) forget(this);
    },
  });
  patch(prototype, 'setCustomValidity', {
    apply(set, field: object, args) {
      const flaw = flaws.get(field);
      if (flaw) flaw.ofPage = String(args[0]);
      Reflect.apply(set, field, flaw ? [flaw.ofPage || MESSAGES[flaw.name]] : args);
    },
  });
}

listen(window, 'input', ({ isTrusted, target }) => isTrusted && forget(target as HTMLInputElement));
listen(window, 'reset', ({ target }) => {
  for (const field of (target as Partial<HTMLFormElement>).elements ?? [])
    forget(field as HTMLInputElement);
});

export function markAsUserEdit(field: HTMLInputElement): void {
  typed.add(field);
  limits.observe(field, { attributeFilter: ['minlength', 'maxlength'] });
  const { value, minLength, maxLength, validity } = field;
  if (!value || !HAS_LENGTH.test(field.type) || flaws.has(field)) return;
  const isLong = maxLength >= 0 && value.length > maxLength;
  if (!isLong && value.length >= minLength) return;

  const ofPage = validity.customError ? field.validationMessage : '';
  const flaw: Flaw = { name: isLong ? 'tooLong' : 'tooShort', ofPage };
  flaws.set(field, flaw);
  field.setCustomValidity(ofPage);
  Object.defineProperties(validity, {
    [flaw.name]: { value: true, configurable: true },
    customError: { get: () => flaw.ofPage !== '', configurable: true },
  });
}
