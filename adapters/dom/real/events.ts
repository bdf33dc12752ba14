/** Real events. The environment takes them through the tree, and does what they lead to. */
import { borrowForeignWork } from '#core';
import { batch, closestHost, type HostNode } from 'furrow';

import { emit, focus } from '../events/emit';
import { rendererHooks } from '../events/renderer-hooks';
import { controlOf } from '../html/forms';
import { buttonType, inputType } from '../html/input-type';
import { realDocument } from '../page';
import { focusingInvalid } from './blocked-submit';
import { watchFields } from './editing';
import { realNodeOf, viewOf } from './nodes';
import { listen } from '../events/unspied';
import { holdWindowErrors } from '../events/window-errors';

export function pageDocument(): Document {
  const document = realDocument();
  if (document) return document;
  throw new Error('The document that this node was in is gone. Render again to get new nodes.');
}

export function pageWindow(): Window {
  return pageDocument().defaultView as Window;
}

/** Until the test ends, React DOM's work and the page's errors come to Furrow. */
export function joinTest(): void {
  borrowForeignWork();
  holdWindowErrors(pageWindow());
  watchFields(pageDocument());
}

/** Does what sends events to `target`, and renders what follows. */
export function act(target: HostNode, action: () => void): void {
  joinTest();
  rendererHooks.aroundEvent(target, action);
}

/** Has `listener` hear each click before any node does. Returns the way to stop. */
function onClick(listener: (event: Event, target: HostNode) => void): () => void {
  return listen(pageWindow(), 'click', (event) => listener(event, viewOf(event.target as Element)));
}

/** A browser focuses a label's control before it passes the click on. jsdom and happy-dom do not. */
function focusThroughLabel(target: HostNode, click: Event): (() => void) | undefined {
  const label = closestHost(target, (node) => node.type === 'label');
  const control = label && controlOf(label);
  if (!control) return undefined;
  return onClick((event, clicked) => {
    if (event !== click && clicked === control) focus(control);
  });
}

function dispatch(target: HostNode, event: Event): boolean {
  act(target, () => realNodeOf(target).dispatchEvent(event));
  return !event.defaultPrevented;
}

function dispatchClick(target: HostNode, click: Event): void {
  const stop = focusThroughLabel(target, click);
  try {
    const submits = closestHost(target, (node) => buttonType(node) === 'submit');
    if (submits) focusingInvalid(pageWindow(), () => dispatch(target, click));
    else dispatch(target, click);
  } finally {
    stop?.();
  }
}

export function send(target: HostNode, event: Event): boolean {
  if (event.type === 'click') dispatchClick(target, event);
  else dispatch(target, event);
  if (event.type.startsWith('animation')) sendPrefixed(target, event);
  return !event.defaultPrevented && (event.type !== 'beforeinput' || sendText(target, event));
}

const PREFIXED: Record<string, string | undefined> = {
  animationend: 'webkitAnimationEnd',
  animationiteration: 'webkitAnimationIteration',
  animationstart: 'webkitAnimationStart',
};

/** With prefixed styles and no `AnimationEvent`, as in jsdom 31, React DOM hears only the old names. */
function sendPrefixed(target: HostNode, event: Partial<AnimationEvent> & Event): void {
  const type = PREFIXED[event.type];
  const window = pageWindow() as Window & typeof globalThis;
  const { style } = pageDocument().documentElement;
  if (!type || Reflect.has(window, 'AnimationEvent') || !('WebkitAnimation' in style)) return;
  const { bubbles, cancelable, animationName, elapsedTime, pseudoElement } = event;
  const prefixed = new window.Event(type, { bubbles, cancelable });
  dispatch(target, Object.assign(prefixed, { animationName, elapsedTime, pseudoElement }));
}

/** Where there is a `TextEvent`, as in happy-dom, React DOM makes `onBeforeInput` of that alone. */
function sendText(target: HostNode, { data }: Partial<InputEvent>): boolean {
  const isHeard = data && 'TextEvent' in pageWindow();
  return !isHeard || emit(target, 'textInput', { data });
}

/** `requestSubmit()` would go on to leave the page, which jsdom complains of. */
export function submit(form: HostNode): void {
  const element = realNodeOf<HTMLFormElement>(form);
  focusingInvalid(pageWindow(), () => {
    const isValid = element.noValidate || batch(() => element.reportValidity());
    return !isValid || emit(form, 'submit');
  });
}

export async function catchFileDialog(action: () => Promise<void>): Promise<HostNode | null> {
  const clicks: [Event, HostNode][] = [];
  const stop = onClick((event, target) => {
    if (inputType(target) === 'file') clicks.push([event, target]);
  });
  try {
    await action();
  } finally {
    stop();
  }
  return clicks.findLast(([event]) => !event.defaultPrevented)?.[1] ?? null;
}
