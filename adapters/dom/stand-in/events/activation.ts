/** What a click does, unless it is prevented: HTML's "activation behavior". */
import type { HostNode } from 'furrow';

import { click, emitChange, focus } from '../../events/emit';
import { hasAttribute } from '../../html/attributes';
import { radioGroup } from '../../html/checked';
import { isSummary } from '../../html/display';
import { controlOf, formOf, isDisabled } from '../../html/forms';
import { buttonType, inputType, isCheckable } from '../../html/input-type';
import { words } from '../../html/words';
import { actionRules } from '../../rules';
import { isChecked, isIndeterminate, setChecked } from '../model/checked';
import { stateOf } from '../model/state';
import { encloses, isInDocument } from '../shadow/trees';
import { setOpen } from './disclosure';
import { followLink } from './follow-link';
import { invokePopover } from './popover';
import { reset, submit } from './submit';
import { emitEvent, routeOf } from './travel';

const INTERACTIVE = words('a area button input label select summary textarea');

/** The file input whose dialog a click last opened. */
const fileDialog: { input: HostNode | null } = { input: null };

export async function catchFileDialog(action: () => Promise<void>): Promise<HostNode | null> {
  fileDialog.input = null;
  await action();
  const { input } = fileDialog;
  fileDialog.input = null;
  return input;
}

function activate(node: HostNode, target: HostNode, event: MouseEvent): void {
  const form = isInDocument(node) ? formOf(node) : null;
  if (form && buttonType(node) === 'submit') submit(form, node);
  else if (form && buttonType(node) === 'reset') reset(form);
  else if (buttonType(node)) invokePopover(node);
  else if (node.type === 'a' || node.type === 'area') followLink(node);
  else if (inputType(node) === 'file') fileDialog.input = node;
  else if (node.parent && isSummary(node)) setOpen(node.parent, !hasAttribute(node.parent, 'open'));
  else if (node.type === 'label') {
    const control = controlOf(node);
    if (!control || encloses(control, target)) return;
    const { altKey, ctrlKey, metaKey, shiftKey, detail } = event;
    if (actionRules().labelFocusesControl) focus(control);
    click(control, { altKey, ctrlKey, metaKey, shiftKey, detail });
  }
}

/** A box changes before the handlers of its click run, and changes back if they prevent it. */
function clickBox(box: HostNode, event: Event): boolean {
  const wasChecked = isChecked(box);
  const wasIndeterminate = isIndeterminate(box);
  const previous = radioGroup(box).find(isChecked);
  const isRadio = inputType(box) === 'radio';
  setChecked(box, isRadio || !wasChecked);
  stateOf(box).indeterminate = false;

  if (emitEvent(box, event)) {
    if ((!isRadio || !wasChecked) && isInDocument(box)) emitChange(box);
    return true;
  }
  setChecked(previous ?? box, previous !== undefined);
  stateOf(box).indeterminate = wasIndeterminate;
  return false;
}

/** `dispatchEvent`: the event, then its default action. Returns whether nothing prevented that. */
export function send(target: HostNode, event: Event): boolean {
  const isClick = event.type === 'click' && 'button' in event;
  const actor = isClick ? routeOf(target, event).find((node) => INTERACTIVE.has(node.type)) : null;
  if (!actor || isDisabled(actor)) return emitEvent(target, event);
  if (isCheckable(actor)) return clickBox(actor, event);

  const isAllowed = emitEvent(target, event);
  // A handler may have disabled or removed the element, or changed its type.
  if (isAllowed && !isDisabled(actor)) activate(actor, target, event as MouseEvent);
  return isAllowed;
}
