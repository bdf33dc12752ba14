/** The keyboard, the pointers and the clipboard: what lasts from one action to the next. */
import type { HostChild, HostNode, Props } from 'furrow';

import type { Point } from '../html/content-editable';
import type { Span } from '../page';
import type { PointerKey } from './options';

export interface Key {
  readonly key: string;
  readonly code: string;
  readonly keyCode?: number | undefined;
  /** The character that this key gives with Shift, if it is named by its code. */
  readonly shifted?: string | undefined;
  readonly location?: number | undefined;
}

/** `a` names a key by its character, `{Enter}` by what it means, and `[KeyA]` by its code. */
export interface Descriptor {
  readonly by: 'character' | 'code' | 'key';
  readonly name: string;
}

export interface HeldKey {
  readonly key: Key;
  /** Where the key went down, unless that was prevented. */
  pressedOn: HostNode | null;
}

/** Where a pointer is. There is no layout, so none of these follows from another. */
export interface Place {
  readonly target: HostNode;
  readonly coords?: Props | undefined;
  /** The place in the text: an offset in `node`, or with no node in the text of the target. */
  readonly node?: HostChild | undefined;
  readonly offset?: number | undefined;
}

/** The mouse, or one finger. */
export interface Pointer {
  readonly id: number;
  readonly type: string;
  readonly isPrimary: boolean;
  place?: Place | undefined;
  isDown?: boolean;
  /** A prevented `pointerdown` holds back the mouse events, but not the click. */
  isPrevented?: boolean;
  /** Another finger touched the screen meanwhile, so this one does not tap. */
  isInGesture?: boolean;
  /** The finger has left the screen. */
  isLifted?: boolean;
}

/** What a press selected, which a drag extends. */
export type Grip =
  | { readonly field: HostNode; readonly span: Span }
  | { readonly start: Point; readonly end: Point };

/** The source of the mouse events, which a finger's tap also sets off. */
export interface Mouse {
  place?: Place | undefined;
  /** The buttons that are down, each with the element that it went down on. */
  readonly presses: Map<PointerKey, HostNode>;
  /** The latest press, and which click in a row it is. */
  latest?: { readonly button: number; readonly target: HostNode; readonly detail: number };
  /** How many clicks in a row that button has made. The count ends with the action. */
  clicks?: number | undefined;
  grip?: Grip | undefined;
}

export class Devices {
  /** By `code`. */
  readonly held = new Map<string, HeldKey>();
  /** The locks that are on, such as `CapsLock`. */
  readonly locks = new Set<string>();
  /** By name: `mouse`, `TouchA`. */
  readonly pointers = new Map<string, Pointer>([
    ['mouse', { id: 1, type: 'mouse', isPrimary: true }],
  ]);
  lastPointerId = 1;
  /** The buttons and fingers that are down, by name. */
  readonly pressed = new Map<string, PointerKey>();
  readonly mouse: Mouse = { presses: new Map() };
  /** The element that was last clicked, until Tab moves on from it. */
  clicked: HostNode | null = null;

  constructor(readonly clipboard: () => Clipboard | undefined) {}
}
