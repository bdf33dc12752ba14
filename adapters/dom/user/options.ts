/** A key of a keyboard's layout. A key that gives several characters has an entry for each. */
export interface KeyboardKey {
  /** Where the key is, as `event.code` names it. */
  code?: string | undefined;
  /** What the key means, as `event.key` names it. */
  key?: string | undefined;
  location?: number | undefined;
  altGr?: boolean | undefined;
  shift?: boolean | undefined;
}

export type ButtonName = 'auxiliary' | 'back' | 'forward' | 'primary' | 'secondary' | 'X1' | 'X2';

/** A button of the mouse, or a finger. */
export interface PointerKey {
  /** What stands between the brackets in `[MouseLeft]`. */
  name: string;
  pointerType: 'mouse' | 'pen' | 'touch';
  button?: ButtonName | number | undefined;
}

export interface UserEventOptions {
  /** Milliseconds between two keys or clicks. They pass on the fake clock if there is one. */
  delay?: number | null | undefined;
  /** Moves a fake clock. Furrow finds Jest's and Vitest's on its own. */
  advanceTimers?: ((delay: number) => unknown) | undefined;
  /**
   * When to check that an element's style is not `pointer-events: none`: `0` never, `1` once for each
   * element, `2` (the default) once in each action, and `4` at each move, press and release.
   */
  pointerEventsCheck?: number | undefined;
  /** Click without first moving the pointer over the element. */
  skipHover?: boolean | undefined;
  /** Have `type` send its keys to what has the focus, without a click first. */
  skipClick?: boolean | undefined;
  /** Have `type` leave down the keys that its text holds. */
  skipAutoClose?: boolean | undefined;
  /** Have `upload` leave out the files that the input's `accept` refuses. Defaults to `true`. */
  applyAccept?: boolean | undefined;
  /** The keyboard's layout, where it is not that of the US. */
  keyboardMap?: readonly KeyboardKey[] | undefined;
  /** The buttons and fingers that `pointer` knows by name. */
  pointerMap?: readonly PointerKey[] | undefined;
  /** With `false`, `copy` and `cut` leave the clipboard as it is. */
  writeToClipboard?: boolean | undefined;
  /** The document that keys go to, where it is not the page's own. */
  document?: Document | undefined;
}

export interface TypeOptions extends UserEventOptions {
  /** Where the caret stands, or the selection begins, after the click. */
  initialSelectionStart?: number | undefined;
  initialSelectionEnd?: number | undefined;
}
