import type { HostNode } from 'furrow';

import { createNativeEvent } from '../../events/native-event';
import { domNodeOf } from '../../page';
import { withHandlers } from './handlers';

/** React DOM runs a form's action only for a real `submit`. The handlers have had theirs already. */
export function runFormAction(form: HostNode, event: Event): void {
  const { submitter } = event as SubmitEvent;
  const mayAct = typeof form.props['action'] === 'function' || submitter || event.defaultPrevented;
  if (form.type !== 'form' || !mayAct) return;

  const real = createNativeEvent('submit', { submitter });
  if (event.defaultPrevented) real.preventDefault();
  withHandlers(
    form,
    () => null,
    () => domNodeOf(form).dispatchEvent(real),
  );
  if (real.defaultPrevented) event.preventDefault();
}
