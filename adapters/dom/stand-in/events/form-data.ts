import { replaceGlobal, sharedState } from '#core';
import { type HostNode, onCleanup } from 'furrow';

import { controlsOf, formOf, isDisabled } from '../../html/forms';
import { buttonType, inputType, isCheckable } from '../../html/input-type';
import { optionValue } from '../../html/options';
import { findElement } from '../../page';
import { pageRules } from '../../rules';
import { refusal } from '../checks/refusal';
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

/** The button that a script names as a form's submitter, if any. */
export function checkSubmitter(form: HostNode, given: unknown, advice: string): HostNode | null {
  if (given === null || given === undefined) return null;
  const button = findElement(given);
  if (!button || buttonType(button) !== 'submit') {
    throw refusal('TypeError', 'The specified element is not a submit button', advice);
  }
  if (formOf(button) === form) return button;
  throw refusal('NotFoundError', 'The specified element is not owned by this form element', advice);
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
      if (form.type !== 'form') {
        throw refusal(
          'TypeError',
          "Failed to construct 'FormData': parameter 1 is not of type 'HTMLFormElement'.",
          `\`new FormData\` expects a <form>, but got a <${form.type}>.`,
        );
      }
      const advice = 'The second argument of `new FormData` is no submit button of that form.';
      return formDataOf(form, checkSubmitter(form, args[1], advice));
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
