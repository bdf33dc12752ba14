/** What a device does. The order of events is that of React Native's own native views. */
import { graphemes, topHosts } from '#core';
import type { HostNode } from 'furrow';

import { fits, isLocked, isSwitchOn, stateOf } from './controls';
import { emit } from './events/emit';
import { declinesTouch, isResponder, PASSIVE } from './events/handlers';
import { changeEvent, responderEvent, switchEvent } from './events/payloads';
import { ownerTakesTouches, takesTouches } from './events/pointer-events';
import { rememberAll } from './events/remember';
import { focusedInput, hasFocus } from './focus/current';
import { blur, focus } from './focus/move';
import { isSwitch, isTextInput } from './host-types';
import type { EditingRules, Rules } from './rules';
import { followRows } from './user/list-rows';

/** The events that `pointerEvents` stops. */
const TOUCHES = new Set(['onPress', 'onPressIn', 'onPressOut', 'onLongPress']);

export const deviceRules: Rules = {
  isLocked,
  fire: {
    // A component stands for the control that it renders.
    viewOf: (element) => topHosts(element)[0],
    remember: rememberAll,
    isControl: (view) => isResponder(view) || isLocked(view),
    isEnabled(owner, control, handler) {
      if (PASSIVE.has(handler)) return true;
      if (control && (isLocked(control) || declinesTouch(control))) return false;
      if (!TOUCHES.has(handler)) return true;
      return ownerTakesTouches(owner) && (!control || takesTouches(control));
    },
  },
  touch: {
    responderEvent,
    keeps: isTextInput,
    afterRelease(view) {
      if (isTextInput(view)) focus(view);
      else if (isSwitch(view) && !isLocked(view)) {
        emit(view, 'onChange', switchEvent(!isSwitchOn(view)));
      }
    },
  },
  editing: {
    focus,
    blur,
    hasFocus,
    nextRecipient(last) {
      // With the keyboard gone, the user taps the field again.
      if (!focusedInput()) focus(last);
      return focusedInput();
    },
    enter: submitBehavior,
    pasted: cutToFit,
    report(input, text) {
      emit(input, 'onChange', changeEvent(text));
      // The real `TextInput` calls `onChangeText` from its `onChange`. Its mock does not.
      if (input.type === 'TextInput') emit(input, 'onChangeText', text);
    },
  },
  scroll: {
    canScroll: (view) => view.props['scrollEnabled'] !== false && takesTouches(view),
    sizes(view, given) {
      const state = stateOf(view);
      state.contentSize = given.contentSize ?? state.contentSize;
      state.size = given.layoutMeasurement ?? state.size;
      return { contentSize: state.contentSize, layoutMeasurement: state.size };
    },
    reportsArrival: true,
    arrive: followRows,
  },
};

/** The real `TextInput` works this out in the same way; its mock does not. */
function submitBehavior({ props }: HostNode): ReturnType<EditingRules['enter']> {
  const { submitBehavior: given, multiline, blurOnSubmit = !multiline } = props;
  if (given === 'submit' || given === 'blurAndSubmit') return given;
  if (given === 'newline') return multiline ? given : 'blurAndSubmit';
  if (blurOnSubmit) return 'blurAndSubmit';
  return multiline ? 'newline' : 'submit';
}

function cutToFit(input: HostNode, text: string): string {
  if (fits(input, text.length)) return text;
  let length = 0;
  return graphemes(text)
    .filter((each) => fits(input, (length += each.length)))
    .join('');
}
