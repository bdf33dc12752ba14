/** Validating, submitting and resetting a form. */
import { closestHost, type HostNode } from 'furrow';

import { emit, focus } from '../../events/emit';
import { createNativeEvent } from '../../events/native-event';
import { hasAttribute } from '../../html/attributes';
import { isFocusable } from '../../html/focusable';
import { controlsOf, methodOf } from '../../html/forms';
import { inputType } from '../../html/input-type';
import { optionsOf } from '../../html/options';
import { actionRules } from '../../rules';
import { getAttribute } from '../model/attributes';
import { setChecked } from '../model/checked';
import { standInOf } from '../model/stand-in-of';
import { countChange } from '../model/mutations';
import { stateOf, type NodeState } from '../model/state';
import { isValid } from '../model/validity';
import { logLeaving } from '../window/jsdom-log';
import { closeDialog } from './disclosure';
import { emitEvent } from './travel';

/** Sends `invalid` to each control that is. To `report` is to focus the first that none prevents. */
export function validate(node: HostNode, report: boolean): boolean {
  const controls = node.type === 'form' ? controlsOf(node) : [node];
  const invalid = controls.filter((control) => !isValid(control));
  const first = invalid.filter((control) => emit(control, 'invalid')).find(isFocusable);
  if (report && first && actionRules().focusesInvalid) focus(first);
  return invalid.length === 0;
}

/** There is no page to go to, so a submit that nothing prevents only closes a dialog, or is logged. */
export function submit(form: HostNode, submitter: HostNode | null): void {
  const isUnchecked =
    hasAttribute(form, 'novalidate') || (submitter && hasAttribute(submitter, 'formnovalidate'));
  if (!isUnchecked && !validate(form, true)) return;
  if (!emit(form, 'submit', { submitter: standInOf(submitter) })) return;

  const method = (submitter && getAttribute(submitter, 'formmethod')) ?? methodOf(form);
  const dialog = method === 'dialog' && closestHost(form, (above) => above.type === 'dialog');
  if (dialog) closeDialog(dialog, (submitter && getAttribute(submitter, 'value')) ?? undefined);
  else logLeaving('HTMLFormElement.prototype.requestSubmit');
}

const UNTOUCHED: NodeState = {
  text: undefined,
  isEdited: false,
  isOn: undefined,
  isDisplaced: false,
  isBlank: false,
  files: [],
};

export function reset(form: HostNode, reachesRenderer = true): void {
  if (!emitEvent(form, createNativeEvent('reset'), reachesRenderer)) return;

  const controls = controlsOf(form);
  for (const node of controls.flatMap((control) => [control, ...optionsOf(control)])) {
    Object.assign(stateOf(node), UNTOUCHED);
  }
  countChange();
  // Of several radio buttons in a group that are checked by default, the last wins.
  for (const node of controls) {
    if (inputType(node) === 'radio' && hasAttribute(node, 'checked')) setChecked(node, true);
  }
}
