/** HTML's constraint validation. */
import type { HostNode } from 'furrow';

import { hasAttribute, integerAttribute } from '../../html/attributes';
import { controlsOf, isDisabled } from '../../html/forms';
import { buttonType, inputType, isField, isFreeText } from '../../html/input-type';
import { limitsOf, stepsTo, toNumber } from '../../html/numbers';
import { isDropDown, optionsOf } from '../../html/options';
import { URL } from './address';
import { getAttribute } from './attributes';
import { isChoiceMissing } from './missing-choice';
import { selectedOptions } from './options';
import { peek } from './state';
import { shownText, valueOf } from './value';

type Flaw = Exclude<keyof ValidityState, 'valid'>;

const HOST_LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';
const EMAIL = new RegExp(`^[\\w.!#$%&'*+/=?^\`{|}~-]+@${HOST_LABEL}(?:\\.${HOST_LABEL})*$`, 'i');

function isMissing(node: HostNode, value: string): boolean {
  const type = inputType(node);
  if (type === 'radio' || type === 'checkbox') return isChoiceMissing(node);
  if (!hasAttribute(node, 'required')) return false;
  if (node.type !== 'select') return (isField(node) || type === 'file') && value === '';

  // Only an empty first option of a drop-down is a placeholder. Any other counts as a choice.
  const [chosen] = selectedOptions(node);
  if (!chosen) return true;
  return (
    value === '' && isDropDown(node) && chosen === optionsOf(node)[0] && chosen.parent === node
  );
}

function itemsOf(node: HostNode, value: string): string[] {
  if (value === '') return [];
  return inputType(node) === 'email' && hasAttribute(node, 'multiple') ? value.split(',') : [value];
}

function breaksPattern(node: HostNode, value: string): boolean {
  const pattern = node.type === 'input' && isFreeText(node) ? getAttribute(node, 'pattern') : null;
  if (pattern === null) return false;
  try {
    const whole = new RegExp(`^(?:${new RegExp(pattern, 'v').source})$`, 'v');
    return itemsOf(node, value).some((item) => !whole.test(item));
  } catch {
    // A browser ignores a pattern that does not compile.
    return false;
  }
}

/** Lengths hold only for what the user typed. */
function lengthLimit(node: HostNode, name: string): number {
  const limit = isFreeText(node) && peek(node).isEdited ? integerAttribute(node, name) : undefined;
  return limit !== undefined && limit >= 0 ? limit : NaN;
}

/** Each check, and what a browser tells the user. The first that fails gives the message. */
const CHECKS: Record<Flaw, [(node: HostNode, value: string) => boolean, string]> = {
  customError: [(node) => !!peek(node).customError, ''],
  badInput: [
    (node, value) => isField(node) && !isFreeText(node) && !value && shownText(node) !== '',
    'Enter a valid value.',
  ],
  valueMissing: [isMissing, 'Fill out this field.'],
  typeMismatch: [
    (node, value) =>
      itemsOf(node, value).some((item) =>
        inputType(node) === 'url'
          ? !URL.canParse(item)
          : inputType(node) === 'email' && !EMAIL.test(item),
      ),
    'Enter a valid address.',
  ],
  patternMismatch: [breaksPattern, 'Match the requested format.'],
  tooLong: [(node, value) => value.length > lengthLimit(node, 'maxlength'), 'Shorten this text.'],
  tooShort: [
    (node, value) => value !== '' && value.length < lengthLimit(node, 'minlength'),
    'Lengthen this text.',
  ],
  rangeUnderflow: [
    (node, value) => toNumber(node, value) < limitsOf(node).min,
    'Enter a higher value.',
  ],
  rangeOverflow: [
    (node, value) => toNumber(node, value) > limitsOf(node).max,
    'Enter a lower value.',
  ],
  stepMismatch: [
    (node, value) => Math.abs(stepsTo(toNumber(node, value), limitsOf(node)) % 1) > 0,
    'Enter a value that fits the step.',
  ],
};

const FLAWS = Object.keys(CHECKS) as Flaw[];

function flawsOf(node: HostNode): Flaw[] {
  const value = valueOf(node);
  return FLAWS.filter((flaw) => CHECKS[flaw][0](node, value));
}

/** Whether a form checks this node before it submits. */
export function willValidate(node: HostNode): boolean {
  const isControl = node.type === 'input' || node.type === 'select' || node.type === 'textarea';
  const type = buttonType(node);
  if (type ? type !== 'submit' : !isControl || inputType(node) === 'hidden') return false;
  return !isDisabled(node) && (node.type === 'select' || !hasAttribute(node, 'readonly'));
}

export function validityOf(node: HostNode): ValidityState {
  const flaws = flawsOf(node);
  const entries = FLAWS.map((flaw) => [flaw, flaws.includes(flaw)]);
  return { ...Object.fromEntries(entries), valid: flaws.length === 0 } as ValidityState;
}

export function validationMessage(node: HostNode): string {
  const [flaw] = willValidate(node) ? flawsOf(node) : [];
  return flaw ? peek(node).customError || CHECKS[flaw][1] : '';
}

/** What `checkValidity()` gives, with no event. A form is valid if all its controls are. */
export function isValid(node: HostNode): boolean {
  if (node.type === 'form') return controlsOf(node).every(isValid);
  return !willValidate(node) || flawsOf(node).length === 0;
}
