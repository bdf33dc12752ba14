import { bubblingProp, callHandler, eventPath, type HostNode, type Props } from 'furrow';

import { inputText, isSwitchOn, stateOf } from '../controls';
import { refOf } from '../host-ref';
import { isSwitch } from '../host-types';
import * as payloads from './payloads';
import { remember, SCROLL_HANDLER } from './remember';

type NativeEvent = payloads.NativeEvent;

/** The events that React Native's view configs list as bubbling. All others go to one view only. */
const BUBBLES =
  /^on(Press|Change|Focus|Blur|SubmitEditing|EndEditing|KeyPress|Click|Touch\w+|Pointer(?!Enter|Leave)\w+|(Got|Lost)PointerCapture)$/;

/** The event that a handler gets where the test gives none. The first match wins. */
const DEFAULTS: [handler: RegExp, create: (node: HostNode) => NativeEvent][] = [
  [/^onKeyPress$/, () => payloads.keyEvent('')],
  [/Responder/, payloads.responderEvent],
  [/Press|Touch|Click/, payloads.touchEvent],
  [/Editing$/, (node) => payloads.editingEvent(inputText(node))],
  [
    /^onChange$/,
    (node) =>
      isSwitch(node)
        ? payloads.switchEvent(!isSwitchOn(node))
        : payloads.changeEvent(inputText(node)),
  ],
  [/^onSelectionChange$/, () => payloads.selectionEvent(0, 0)],
  [/^onContentSizeChange$/, (node) => payloads.contentSizeEvent(inputText(node))],
  [SCROLL_HANDLER, (node) => payloads.scrollEvent(stateOf(node).offset ?? { x: 0, y: 0 })],
  [/^onLayout$/, () => payloads.createEvent({ layout: { x: 0, y: 0, width: 0, height: 0 } })],
];

export function dispatch(
  node: HostNode,
  name: string,
  given: unknown,
  { propagate }: { propagate: boolean },
): void {
  const bubbling = bubblingProp(name);
  // Handlers such as `onChangeText` take a value, not an event.
  const isValue = given !== undefined && !isPlainObject(given);
  const event = isValue ? undefined : createEvent(node, bubbling, given as Props | undefined);
  remember(node, name, event ?? given);

  if (event && propagate && BUBBLES.test(bubbling)) travel(node, bubbling, event);
  else callHandler(node, name, event ?? given);
}

function createEvent(node: HostNode, name: string, given: Props = {}): NativeEvent {
  const [, create = payloads.focusEvent] = DEFAULTS.find(([handler]) => handler.test(name)) ?? [];
  const ref = refOf(node);
  return merge({ ...create(node), target: ref, currentTarget: ref }, given) as NativeEvent;
}

function travel(node: HostNode, name: string, event: NativeEvent): void {
  const path = eventPath(node);
  const stops = [
    ...path.toReversed().map((each) => [each, `${name}Capture`] as const),
    ...path.map((each) => [each, name] as const),
  ];
  for (const [each, handler] of stops) {
    if (event.isPropagationStopped()) return;
    event.currentTarget = refOf(each);
    callHandler(each, handler, event);
  }
}

function isPlainObject(value: unknown): value is Props {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** `{ nativeEvent: { contentOffset: { y: 40 } } }` keeps its `x`, and all else that a list reads. */
function merge(defaults: unknown, given: unknown): unknown {
  if (!isPlainObject(defaults) || !isPlainObject(given)) return given;
  const merged = Object.keys(given).map((key) => [key, merge(defaults[key], given[key])]);
  return { ...defaults, ...Object.fromEntries(merged) };
}
