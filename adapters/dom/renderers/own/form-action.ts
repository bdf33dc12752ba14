/** React 19's `<form action={fn}>` and `formAction`. */
import { startHostAction } from '#core';
import type { HostNode } from 'furrow';

import { methodOf } from '../../html/forms';
import { IS_BEFORE_19_3 } from '../../html/react-version';
import { findElement } from '../../page';
import { reset } from '../../stand-in/events/submit';
import { peek, stateOf } from '../../stand-in/model/state';
import { formDataOf } from '../../stand-in/events/form-data';

const NOT_PENDING = Object.freeze({ pending: false, data: null, method: null, action: null });

/**
 * What React DOM does once the `onSubmit` handlers have run. If one of them took the submit over
 * and began a transition, the form shows as pending for the length of that.
 */
export function runFormAction(form: HostNode, event: Event, beganTransition: boolean): void {
  if (form.type !== 'form') return;
  const submitter = findElement((event as SubmitEvent).submitter);
  const ownAction = submitter?.props['formAction'] ?? undefined;
  const action = ownAction ?? form.props['action'] ?? null;
  const isTakenOver = event.defaultPrevented;
  if (isTakenOver ? !beganTransition : typeof action !== 'function') return;

  // React DOM leaves out the name and value of a button that brings its own action.
  const data = formDataOf(form, ownAction === undefined ? submitter : null);
  const status = Object.freeze({ pending: true, data, method: methodOf(form), action });
  if (!isTakenOver) stateOf(form).actionStatus = status;
  event.preventDefault();
  startHostAction(form, status, isTakenOver ? null : (action as (data: FormData) => unknown), data);
}

/** `requestFormReset`: an empty action joins the transition under way, and ends in a reset. */
export function resetAfterTransition(form: HostNode): void {
  startHostAction(form, peek(form).actionStatus ?? NOT_PENDING, () => {}, null);
}

/** React DOM resets a form in the middle of a commit. Before 19.3, its own handlers are off then. */
export function resetAfterAction(form: HostNode): void {
  stateOf(form).actionStatus = undefined;
  reset(form, !IS_BEFORE_19_3);
}
