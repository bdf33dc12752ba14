import type { ActionTarget } from '../events/action-target';
import type { Choice } from './choose';
import type { ClipboardData } from './clipboard';
import type { TypeOptions, UserEventOptions } from './options';
import type { PointerInput } from './pointer-script';

/** Each action ends once React and the ready promises have run. It waits for no timer or fetch. */
export interface UserActions {
  click(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  dblClick(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  tripleClick(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  hover(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  unhover(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  /** Moves, presses and releases the mouse or fingers: `{ keys: '[MouseRight]', target }`. */
  pointer(input: PointerInput, options?: UserEventOptions): Promise<void>;
  /** Drags one element onto another: by HTML's drag and drop if it is `draggable`, else by the mouse. */
  drag(source: ActionTarget, target: ActionTarget, options?: UserEventOptions): Promise<void>;
  /** Clicks the element, and then presses the keys, as `keyboard` does. */
  type(element: ActionTarget, text: number | string, options?: TypeOptions): Promise<void>;
  /** Presses keys where the focus is: `'a'`, `'{Enter}'`, `'{Shift>}{Tab}{/Shift}'`, `'[KeyA]'`. */
  keyboard(text: number | string, options?: UserEventOptions): Promise<void>;
  tab(options?: UserEventOptions & { shift?: boolean | undefined }): Promise<void>;
  /** Focuses a field, selects all of its text and deletes it. */
  clear(element: ActionTarget, options?: UserEventOptions): Promise<void>;
  /** Pastes where the focus is. With no argument, what is on the clipboard. */
  paste(data?: ClipboardData | number | string, options?: UserEventOptions): Promise<void>;
  copy(options?: UserEventOptions): Promise<ClipboardData>;
  cut(options?: UserEventOptions): Promise<ClipboardData>;
  /** Selects options by their value, by their text, or as elements. */
  selectOptions(
    element: ActionTarget,
    choices: Choice | readonly Choice[],
    options?: UserEventOptions,
  ): Promise<void>;
  deselectOptions(
    element: ActionTarget,
    choices: Choice | readonly Choice[],
    options?: UserEventOptions,
  ): Promise<void>;
  /** Clicks a file input, or whatever opens one, and picks these files. */
  upload(
    element: ActionTarget,
    files: File | readonly File[],
    options?: UserEventOptions,
  ): Promise<void>;
}
