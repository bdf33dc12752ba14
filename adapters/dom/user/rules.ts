/**
 * The rows of the table of rules that are about the user's actions. Those of a browser are in
 * `browser/`, and those of user-event in `compat/user-event`. A session carries one of the two.
 */
import type { HostNode, Props } from 'furrow';

import type { Span } from '../page';
import type { Rules } from '../rules';
import type { Descriptor, Devices, Key } from './devices';
import type { KeyboardKey, UserEventOptions } from './options';

/** One action of one user. */
export interface Session {
  readonly rules: UserRules;
  readonly devices: Devices;
  readonly options: UserEventOptions;
  /** The elements whose `pointer-events` need not be read again. */
  readonly checked: Set<HostNode>;
  hasBegun: boolean;
}

/** What a key does, unless a handler prevents it. */
export type KeyAction = (session: Session, target: HostNode) => unknown;

/** The text that goes in, and the part of the old text that it replaces. */
export type Edit = readonly [inserted: string, span: Span];

/** Where a key takes the caret. */
export type Motion = (text: string, offset: number) => number;

export interface PointerRules {
  /** Whether the mouse events of a press do not reach this element. */
  readonly isDisabled: (target: HostNode) => boolean;
  /** Whether `pointer-events` is checked before the pointer goes anywhere, and not once it is there. */
  readonly checksFirst: boolean;
  /** `source` is the target, or the element around it, that has `pointer-events: none`. */
  readonly unreachable: (target: HostNode, source: HostNode) => Error;
  /** Whether the pointer sends `out` and `leave` to an element that has been removed. */
  readonly leavesRemoved: boolean;
  /** The coordinates that an action need not give. Any other follows `clientX` or `clientY`. */
  readonly defaultCoords: Readonly<Record<string, number>>;
  readonly entersOutermostFirst: boolean;
  /** Whether `over`, `out`, `enter` and `leave` have a `relatedTarget`. */
  readonly namesRelatedTarget: boolean;
  /** Whether a click has the `pointerId` and `pointerType` of its pointer. */
  readonly clickNamesPointer: boolean;
  /** Whether each finger gets a `pointerup`, and not only the last one to lift. */
  readonly liftsEachFinger: boolean;
  /** Whether clicks on two elements, one after the other, are a double click. */
  readonly countsAcrossElements: boolean;
  /** The most clicks in a row for which `skipHover` counts. */
  readonly skipsHoverUpTo: number;
  /** What a name that is not in the `pointerMap` leads to. */
  readonly unknownKey: (token: string, names: readonly string[]) => void;
  /** What a click here does, if that is not what the page would do. */
  readonly clickAction: (
    session: Session,
    target: HostNode,
    fields?: Props,
  ) => (() => void) | undefined;
}

export interface KeyboardRules {
  readonly find: (descriptor: Descriptor, map?: readonly KeyboardKey[]) => Key | undefined;
  /** The error for a token that names no key, or is never closed. It begins at `index`. */
  readonly misread: (token: string, text: string, index: number) => Error;
  /** The fields of `keydown` and `keyup`, or with a `charCode` those of `keypress`. */
  readonly fields: (key: Key, repeat: boolean, charCode?: number) => Props;
  /** The character that a key types now, or 0. Enter counts as one. */
  readonly charCodeOf: (session: Session, key: string) => number;
  /** Whether a lock's own key event shows it as on. `isOn` is its state from that press on. */
  readonly showsLock: (type: 'keydown' | 'keyup', isOn: boolean) => boolean;
  readonly actionOf: (session: Session, key: Key) => KeyAction | undefined;
  /** What Enter does after `keypress`. Gives `false` to have it break the line. */
  readonly enter: (session: Session, target: HostNode) => boolean;
  /** What Space does after `keyup`. */
  readonly space: (session: Session, target: HostNode, pressedOn: HostNode) => void;
}

export interface TextRules {
  /** Cuts a text into what one key types, and one arrow key passes. */
  readonly characters: (text: string) => string[];
  /** The part of such a character that one Backspace deletes. */
  readonly backspaced: (character: string) => string;
  /** The pattern for a character of a word, which a double click selects. */
  readonly wordCharacter: string;
  /** Whether to select all of an editable element takes in its blocks, and not only their text. */
  readonly selectsMarkup: boolean;
  /** Whether a click selects all of this field's text. */
  readonly isOverwritten: (field: HostNode) => boolean;
  /** Whether this field tells of an edit only once it has a whole value, and then with `change`. */
  readonly isWhole: (field: HostNode) => boolean;
  /** Whether such a field has a value to tell of. It had `before` until this edit. */
  readonly isNews: (field: HostNode, before: string) => boolean;
  /** What the field makes of `data` in place of a span, unless it refuses. */
  readonly admit: (field: HostNode, data: string, span: Span) => Edit | undefined;
  /** The `data` of `input`, or with nothing inserted yet of `beforeinput`. */
  readonly eventData: (node: HostNode, data: string, inserted?: string) => string | null;
  readonly cannotClear: (target: HostNode, reason: 'focus' | 'text') => Error;
}

export interface ClipboardRules {
  /** Sends `copy` or `cut` for the selected text. Gives the data, and whether it is to be kept. */
  readonly offer: (
    send: (data: DataTransfer) => boolean,
    text: string,
  ) => readonly [data: DataTransfer | undefined, isKept: boolean];
}

export interface ChoiceRules {
  /** Gives the options that the choices mean. It throws if they, or the list, do not fit. */
  readonly find: (list: HostNode, choices: readonly unknown[], selected: boolean) => HostNode[];
  readonly inListbox: Pick;
  /** For a `select` that is `multiple`. */
  readonly inList: Pick;
  readonly inDropDown: Pick;
}

/** Selects or deselects one option. */
type Pick = (
  session: Session,
  list: HostNode,
  option: HostNode,
  selected: boolean,
) => Promise<void>;

export interface UploadRules {
  /** The tokens of `accept` that stand for more than one type. */
  readonly wildcards: RegExp;
  /** Clicks the target, and calls `pick` with the file input whose dialog that opens. */
  readonly openDialog: (
    session: Session,
    target: HostNode,
    pick: (input: HostNode) => void,
  ) => Promise<void>;
}

export interface UserRules {
  /** The rest of the table, which the page asks while it handles the user's events. */
  readonly shared: Rules;
  /** The element that an argument means. */
  readonly target: (subject: unknown, caller: string) => HostNode;
  /** Whether time also passes before an action's first step. */
  readonly pausesFirst: boolean;
  /** The gap between two steps. */
  readonly pause: (session: Session) => Promise<void> | undefined;
  /** Is called around each event. */
  readonly wrapEvent: <Result>(send: () => Result) => Result;
  /** Whether events have a `view`. */
  readonly namesView: boolean;
  /** Focuses the element, or the nearest around it that takes the focus, or none. */
  readonly focus: (session: Session, target: HostNode) => void;
  /** Whether `type` leaves this element alone. */
  readonly refusesTyping: (target: HostNode) => boolean;
  readonly pointer: PointerRules;
  readonly keyboard: KeyboardRules;
  readonly text: TextRules;
  readonly clipboard: ClipboardRules;
  readonly choice: ChoiceRules;
  readonly upload: UploadRules;
}
