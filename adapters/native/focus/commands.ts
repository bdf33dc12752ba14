/**
 * Plays the native side of React Native's `TextInputState`. That module stays the real one, so
 * `Keyboard.dismiss()` and `TextInput.State` run as they are, and end in a command to a view.
 */
import type { HostNode } from 'furrow';

import { stateOf } from '../controls';
import { loadDefault, loadModule } from '../modules';
import { focusedInput, mirrorFocusIn, setFocusedInput, type TextInputState } from './current';
import { inputOf } from './input-ref';
import { blur, focus } from './move';

type Commands = Record<string, (ref: object, ...args: unknown[]) => void>;

const FOLDER = 'Components/TextInput';

// The first name is spelt so in React Native.
const VIEWS = [
  'RCTSingelineTextInputNativeComponent',
  'RCTMultilineTextInputNativeComponent',
  'AndroidTextInputNativeComponent',
];

const ANSWERS: Record<string, (input: HostNode, ...args: unknown[]) => void> = {
  focus(input) {
    // React Native has already noted the input as focused, which it may not become.
    setFocusedInput(focusedInput());
    focus(input);
  },
  blur,
  setTextAndSelection(input, _eventCount, text) {
    if (typeof text === 'string') stateOf(input).text = text;
  },
};

/** The classes of the refs that were seen. `jest.resetModules()` makes new ones, and new modules. */
const connected = new WeakSet<object>();

export function connectCommands({ constructor }: object): void {
  if (connected.has(constructor)) return;
  connected.add(constructor);

  const record = loadDefault<TextInputState>(`${FOLDER}/TextInputState`);
  if (!record?.focusInput) return;
  mirrorFocusIn(record);
  for (const view of VIEWS) {
    answer(loadModule<{ Commands?: Commands }>(`${FOLDER}/${view}`)?.Commands ?? {});
  }
}

function answer(commands: Commands): void {
  for (const [name, own] of Object.entries(ANSWERS)) {
    const original = commands[name];
    commands[name] = (ref, ...args) => {
      const input = inputOf(ref);
      // Another renderer in the same file keeps what it had.
      if (input) own(input, ...args);
      else original?.(ref, ...args);
    };
  }
}
