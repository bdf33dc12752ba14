/** What RNTL 13 does: it calls handlers in a fixed order, and no view does anything of its own. */
import { isOnScreen } from '#core';
import type { HostNode } from 'furrow';

import {
  declinesTouch,
  emit,
  isResponder,
  isText,
  isTextInput,
  ownerTakesTouches,
  PASSIVE,
  rememberValues,
  type Rules,
  payloads,
} from '../../native/internal';

/** RNTL reads neither `readOnly` nor a `Switch`'s `disabled`. */
function isLocked(node: HostNode): boolean {
  const { editable, disabled } = node.props;
  return isTextInput(node) ? editable === false : isText(node) && Boolean(disabled);
}

export const rntlRules: Rules = {
  isLocked,
  fire: {
    viewOf: (element) => element.host ?? undefined,
    remember: rememberValues,
    isControl: isResponder,
    isEnabled(owner, control, handler) {
      if (control && isTextInput(control)) return PASSIVE.has(handler) || !isLocked(control);
      if (handler === 'onPress' && !ownerTakesTouches(owner)) return false;
      return !control || !declinesTouch(control);
    },
  },
  touch: { responderEvent: payloads.touchEvent, keeps: () => false, afterRelease() {} },
  editing: {
    focus: (input) => emit(input, 'onFocus', payloads.focusEvent()),
    blur(input, text) {
      emit(input, 'onEndEditing', payloads.editingEvent(text));
      emit(input, 'onBlur', payloads.focusEvent());
    },
    hasFocus: () => true,
    nextRecipient: (last) => (isOnScreen(last) ? last : undefined),
    enter: () => 'newline',
    pasted: (_, text) => text,
    report(input, text) {
      emit(input, 'onChange', payloads.createEvent({ text, target: 0, eventCount: 0 }));
      emit(input, 'onChangeText', text);
    },
  },
  scroll: {
    canScroll: () => true,
    sizes: (_, given) => given,
    reportsArrival: false,
    arrive: (_, report) => report(),
  },
};
