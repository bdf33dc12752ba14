import type { HostNode, TestNode } from 'furrow';

import type { NativeEvent, ScrollSizes } from './events/payloads';

/**
 * How controls answer to events and actions. `furrow/native` follows a device, and a face follows
 * the tool that it stands in for. The entry point picks the table; the code between asks it.
 */
export interface Rules {
  /** Whether a control's own props make it refuse input. */
  readonly isLocked: (node: HostNode) => boolean;
  readonly fire: FireRules;
  readonly touch: TouchRules;
  readonly editing: EditingRules;
  readonly scroll: ScrollRules;
}

export interface FireRules {
  /** The view that an event on this element is about. */
  readonly viewOf: (element: TestNode) => HostNode | undefined;
  /** Makes true of the view what the event reports. */
  readonly remember: (view: HostNode, handler: string, payload: unknown) => void;
  /** Whether the view has a say in the handlers on it and above it. */
  readonly isControl: (view: HostNode) => boolean;
  /** Whether `owner`'s handler may run. `control` is the nearest at or below it. */
  readonly isEnabled: (owner: TestNode, control: HostNode | undefined, handler: string) => boolean;
}

export interface TouchRules {
  readonly responderEvent: () => NativeEvent;
  /** Whether the view takes a touch although it has no handler for one. */
  readonly keeps: (view: HostNode) => boolean;
  /** What the view does of its own accord once the finger lifts. */
  readonly afterRelease: (view: HostNode) => void;
}

export interface EditingRules {
  readonly focus: (input: HostNode) => void;
  /** `text` is what the user last put in. */
  readonly blur: (input: HostNode, text: string) => void;
  readonly hasFocus: (input: HostNode) => boolean;
  /** Where the next key goes, given where the last one went. Nothing ends the typing. */
  readonly nextRecipient: (last: HostNode) => HostNode | undefined;
  readonly enter: (input: HostNode) => 'newline' | 'submit' | 'blurAndSubmit';
  /** The part of a pasted text that goes in. */
  readonly pasted: (input: HostNode, text: string) => string;
  /** Tells the input's owner of a new text. */
  readonly report: (input: HostNode, text: string) => void;
}

export interface ScrollRules {
  readonly canScroll: (view: HostNode) => boolean;
  /** The sizes for a scroll's events, from those that the test gave. */
  readonly sizes: (view: HostNode, given: ScrollSizes) => ScrollSizes;
  /** Whether a drag with no glide after it sends `onScroll` at its target. */
  readonly reportsArrival: boolean;
  /** Ends a scroll. `report` sends `onScroll` at its target. */
  readonly arrive: (view: HostNode, report: () => void) => void;
}
