import { bubblingProp } from '#core';
import { callHandler, type HostNode, type Props } from 'furrow';

import { inputText, isSwitchOn, stateOf } from '../controls';
import { publicRefOf } from '../host-ref';
import { isSwitch } from '../host-types';
import { propText } from '../prop-text';
import * as payloads from './payloads';
import { rememberAll, SCROLL_HANDLER } from './remember';
import { travel } from './travel';

type NativeEvent = payloads.NativeEvent;

/** The events that React Native's view configs list as bubbling. All others go to one view only. */
const BUBBLES =
  /^on(Press|Change|Focus|Blur|SubmitEditing|EndEditing|KeyPress|Click|Touch\w+|Pointer(?!Enter|Leave)\w+|(Got|Lost)PointerCapture)$/;

/** The event that a handler gets where the test gives none. The first match wins. */
const DEFAULTS: [handler: RegExp, create: (node: HostNode, given: Props) => NativeEvent][] = [
  [/^onKeyPress$/, () => payloads.keyEvent('')],
  [/Responder/, payloads.responderEvent],
  [/Press|Touch|Click/, payloads.touchEvent],
  [/Editing$/, (node) => payloads.editingEvent(inputText(node))],
  [
    /^onChange$/,
    (node, { nativeEvent }) =>
      isSwitch(node)
        ? payloads.switchEvent(!isSwitchOn(node))
        : payloads.changeEvent(
            propText((nativeEvent as Props | undefined)?.['text']) ?? inputText(node),
          ),
  ],
  [/^onSelectionChange$/, () => payloads.selectionEvent(0, 0)],
  [/^onContentSizeChange$/, (node) => payloads.contentSizeEvent(inputText(node))],
  [SCROLL_HANDLER, (node) => payloads.scrollEvent(stateOf(node).offset ?? { x: 0, y: 0 })],
  [/^onLayout$/, () => payloads.layoutEvent({})],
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
  rememberAll(node, name, event ?? given);

  if (event && propagate && BUBBLES.test(bubbling)) travel(node, bubbling, event);
  else callHandler(node, name, event ?? given);
  // As in React, code that reads it later finds nothing. One that the test gave is its own.
  if (event && !(given as Props | undefined)?.['currentTarget'])
    Reflect.set(event, 'currentTarget', null);
}

function createEvent(node: HostNode, name: string, given: Props = {}): NativeEvent {
  const [, create = payloads.focusEvent] = DEFAULTS.find(([handler]) => handler.test(name)) ?? [];
  const ref = publicRefOf(node);
  return merge({ ...create(node, given), target: ref, currentTarget: ref }, given) as NativeEvent;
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
