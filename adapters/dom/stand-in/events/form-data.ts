import { replaceGlobal, sharedState } from '#core';
import { type HostNode, misuse, onCleanup } from 'furrow';

import { controlsOf, isDisabled } from '../../html/forms';
import { buttonType, inputType, isCheckable } from '../../html/input-type';
import { optionValue } from '../../html/options';
import { findElement } from '../../page';
import { pageRules } from '../../rules';
import { getAttribute } from '../model/attributes';
import { isChecked } from '../model/checked';
import { selectedOptions } from '../model/options';
import { filesOf, valueOf } from '../model/value';

const state = sharedState('dom.formData', () => ({ isPatched: false }));

function valuesOf(control: HostNode): readonly (string | File)[] {
  if (control.type === 'select') {
    return selectedOptions(control)
      .filter((option) => pageRules().submitsDisabledOptions || !isDisabled(option))
      .map(optionValue);
  }
  if (inputType(control) === 'file') {
    const files = filesOf(control);
    return files.length > 0 ? files : [new File([], '', { type: 'application/octet-stream' })];
  }
  if (/^(fieldset|object|output)$/.test(control.type)) return [];
  return isCheckable(control) && !isChecked(control) ? [] : [valueOf(control)];
}

/** HTML, "Constructing the entry list". */
export function formDataOf(form: HostNode, submitter: HostNode | null): FormData {
  const data = new FormData();
  for (const control of controlsOf(form)) {
    if (isDisabled(control) || (buttonType(control) && control !== submitter)) continue;
    const name = getAttribute(control, 'name');
    if (inputType(control) === 'image') {
      for (const axis of 'xy') data.append(name ? `${name}.${axis}` : axis, '0');
    } else if (name) {
      for (const value of valuesOf(control)) data.append(name, value);
    }
  }
  return data;
}

function checkSubmitter(submitter: unknown): HostNode | null {
  const button = findElement(submitter);
  if (submitter === null || submitter === undefined) return null;
  if (button && buttonType(button) === 'submit') return button;
  throw misuse('The second argument of `new FormData(form, submitter)` is no submit button.');
}

/**
 * A `FormData` that takes a stand-in form, which Node's and jsdom's refuse. What it makes is still
 * the environment's own class, so `instanceof` and `fetch` accept it.
 */
export function formDataClass(): typeof FormData {
  return new Proxy(FormData, {
    construct(Real, args: unknown[], newTarget): object {
      const form = findElement(args[0]);
      if (!form) return Reflect.construct(Real, args, newTarget) as object;
      if (form.type === 'form') return formDataOf(form, checkSubmitter(args[1]));
      throw misuse(`\`new FormData\` expects a <form>, but got a <${form.type}>.`);
    },
  });
}

/** Makes that the global one, until the test ends. */
export function teachFormData(): void {
  if (state.isPatched || typeof FormData === 'undefined') return;

  const restore = replaceGlobal('FormData', formDataClass());
  state.isPatched = true;
  onCleanup(() => {
    state.isPatched = false;
    restore();
  });
}
