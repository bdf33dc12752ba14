import type { HostChild, HostNode } from 'furrow';

import type { Selection } from '../../page';
import type { CustomState } from '../custom-elements/state';
import type { Frame } from '../frames/frame';

export interface Listener {
  readonly callback: EventListenerOrEventListenerObject;
  readonly capture: boolean;
  readonly once: boolean;
  readonly passive: boolean;
}

/** What a DOM node holds that its props do not say. Most nodes never get one. */
export interface NodeState extends CustomState {
  standIn?: object;
  /** Whether this document is the page's own. */
  isPage?: true;
  /** By the event's type. React DOM alone puts some 140 on each container. */
  listeners?: Map<string, Set<Listener>>;
  /** What `onclick` and its kin hold, by the event's type, with the listener that calls it. */
  handlers?: Map<string, { handler: Function; readonly listener: EventListener }>;
  /** Of an element that a script made. React's have the namespace of their place. */
  namespace?: string | null;
  /** A host's shadow root. */
  shadow?: HostNode;
  /** A shadow root's host, and its mode. */
  host?: HostNode;
  isClosed?: boolean;
  /** What a slot showed at the last change. */
  assigned?: readonly HostChild[];
  /** Of an `iframe`. */
  shownFrame?: Frame;
  /** Of the document or the window in an `iframe`. */
  frame?: Frame;
  /** A template's content. */
  content?: HostNode;
  /** The names of the attributes that a script set with capitals, by their lower case. */
  spellings?: Map<string, string>;
  /** The property of the declaration that a script wrote last. */
  latestStyle?: string;
  /** Attributes that were set, or removed (`null`), over those of the props. `undefined` only keeps a place. */
  attributes?: Map<string, string | null | undefined>;
  /** Declarations that were set, or removed (`''`), over those of the `style` prop. */
  style?: Map<string, string>;
  /** The order in which its declarations were first written, once one has changed. */
  styleOrder?: string[] | undefined;
  /** The `style` attribute as it was set, until a declaration changes. */
  styleText?: string | undefined;
  /** The children that `dangerouslySetInnerHTML` made. */
  parsed?: HostChild[] | undefined;
  /** Whether React has taken it to the head. */
  isHoisted?: boolean;
  /** The text that a field shows, once it no longer follows its default. */
  text?: string | undefined;
  /** Whether the user, not a script, last changed that text. */
  isEdited?: boolean;
  /** A textarea's default value. */
  defaultText?: string | undefined;
  selection?: Selection | undefined;
  /** Whether a box is checked or an option selected, once it no longer follows its default. */
  isOn?: boolean | undefined;
  /** It still follows its default, but is off until that changes, since another of its group was chosen. */
  isDisplaced?: boolean | undefined;
  /** Cancels the `toggle` that waits to be sent. */
  dropToggle?: (() => void) | undefined;
  /** A script left this `select` with no option selected. */
  isBlank?: boolean;
  indeterminate?: boolean | undefined;
  files?: readonly File[];
  customError?: string;
  /** The value that React last saw. It calls `onChange` only for another. */
  tracked?: string;
  /** The selection that React last gave `onSelect`. */
  reportedSelection?: string | undefined;
  /** A field's value before the edits that no native `change` has told of yet. */
  valueBeforeEdit?: string | undefined;
  /** What `useFormStatus` gives while this form's action runs. */
  actionStatus?: object | undefined;
  /** How a script showed this `dialog`, and where the focus was then. */
  shown?: { readonly isModal: boolean; readonly opener: HostNode | null } | undefined;
  /** The button that showed this popover, and where the focus was then. */
  popover?: { readonly invoker: HostNode | null; readonly opener: HostNode | null } | undefined;
  /** Whether this `details` has taken its place among those of its `name`. */
  isInGroup?: boolean;
  returnValue?: string | undefined;
}

const NOTHING: Readonly<NodeState> = Object.freeze({});

/** The node's state, for writing. */
export function stateOf(node: HostNode): NodeState {
  return (node.state ??= {}) as NodeState;
}

/** The node's state, for reading. It makes no object. */
export function peek(node: HostNode): Readonly<NodeState> {
  return (node.state as NodeState | undefined) ?? NOTHING;
}

/** Turns a box or an option off, because another of its group is on. */
export function displace(node: HostNode): void {
  const state = stateOf(node);
  if (state.isOn === undefined) state.isDisplaced = true;
  else state.isOn = false;
}
