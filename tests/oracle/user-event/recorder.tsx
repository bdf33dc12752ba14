/** Notes each native event with its fields, each of React's, and the page's state after each action. */
import type { ReactNode } from 'react';

import type { Run, Side } from './sides';

const EVENT = 'bubbles cancelable composed';
const KEYS = 'altKey ctrlKey metaKey shiftKey';
const MOUSE = `${EVENT} ${KEYS} view detail button buttons relatedTarget x y clientX clientY offsetX pageY screenX`;
const POINTER = `${MOUSE} pointerId pointerType isPrimary pressure`;
const KEY = `${EVENT} ${KEYS} view key code keyCode location repeat charCode isComposing`;

/** user-event has the mouse's `enter` and `leave` leave a shadow tree, which nothing can rely on. */
const NATIVE = {
  'pointerover pointerenter pointerout pointerleave pointermove pointerdown pointerup': `${POINTER} width height`,
  'click auxclick contextmenu': POINTER,
  'mouseover mouseout mousemove mousedown mouseup dblclick': MOUSE,
  'mouseenter mouseleave': MOUSE.replace(' composed', ''),
  'keydown keypress keyup': KEY,
  'focus blur focusin focusout': `${EVENT} relatedTarget`,
  'beforeinput input': `${EVENT} data inputType`,
  'change submit reset invalid copy cut paste': EVENT,
};

const HANDLERS = `onPointerEnter onPointerLeave onMouseEnter onMouseLeave onMouseOver onPointerDown
  onMouseDown onMouseUp onClick onAuxClick onContextMenu onDoubleClick onFocus onBlur onKeyDown
  onKeyPress onKeyUp onBeforeInput onInput onChange onCopy onCut onPaste onSubmit onReset`.split(
  /\s+/,
);

export type Log = (entry: string) => void;

export function nameOf(node: any): string {
  return node.id ? `#${node.id}` : node.nodeName;
}

function stateOf(node: any): string {
  if (node.type === 'checkbox' || node.type === 'radio') return String(node.checked);
  if (node.type === 'file') return Array.from(node.files, (file: File) => file.name).join('+');
  if (node.tagName === 'SELECT') return Array.from(node.selectedOptions, nameOf).join('+');
  if (node.hasAttribute?.('contenteditable')) return JSON.stringify(node.textContent);
  if (!/^(INPUT|TEXTAREA)$/.test(node.tagName)) return '';
  return `${JSON.stringify(node.value)}[${node.selectionStart},${node.selectionEnd}]`;
}

/** Leaves out what is empty. For some `input` events, user-event's `inputType` is "undefined". */
function fieldsOf(event: any, names: string): string[] {
  const isSet = (name: string) => event[name] && event[name] !== 'undefined';
  const show = (value: any) => (value.window ? 'window' : value.nodeType ? nameOf(value) : value);
  return [
    ...names
      .split(' ')
      .filter(isSet)
      .map((name) => `${name}=${show(event[name])}`),
    ...['CapsLock', 'AltGraph'].filter((key) => event.getModifierState?.(key)),
    ...(event.clipboardData ? [`text=${event.clipboardData.getData('text')}`] : []),
  ];
}

function listen(document: Document, log: Log): () => void {
  const stops = Object.entries(NATIVE).flatMap(([types, names]) =>
    types.split(' ').map((type) => {
      const note = (event: Event) =>
        log(
          [type, nameOf(event.target), stateOf(event.target), ...fieldsOf(event, names)].join(' '),
        );
      document.documentElement.addEventListener(type, note, true);
      return () => document.documentElement.removeEventListener(type, note, true);
    }),
  );
  return () => stops.forEach((stop) => stop());
}

function Recorder({ log, children }: { log: Log; children: ReactNode }) {
  const handlers = HANDLERS.map((name) => [
    name,
    (event: any) => {
      log(
        [name, nameOf(event.target), stateOf(event.target), ...fieldsOf(event, 'key which')].join(
          ' ',
        ),
      );
      // jsdom would complain that it cannot navigate.
      if (name === 'onSubmit') event.preventDefault();
    },
  ]);
  return (
    <div id="page" {...Object.fromEntries(handlers)}>
      {children}
    </div>
  );
}

export function snapshot({ document }: Side): string {
  const controls = document.querySelectorAll('input, select, textarea, [contenteditable]');
  const states = Array.from(controls, (node) => `${nameOf(node)}=${stateOf(node)}`);
  // On the stand-in page, the text of a `textarea` is no child of it.
  const selected = document.querySelector('textarea')
    ? ''
    : JSON.stringify(String(document.getSelection()));
  return [`focus ${nameOf(document.activeElement)}`, `selected ${selected}`, ...states].join(' ');
}

export interface Scenario {
  ui: ReactNode;
  act: (side: Side, log: Log) => Promise<unknown>;
  /** With no native listener, Furrow leaves out the events that nothing hears. */
  isQuiet?: boolean;
}

export async function record(run: Run, { ui, act, isQuiet }: Scenario): Promise<string[]> {
  const entries: string[] = [];
  let log = (entry: string) => void entries.push(entry);
  await run(<Recorder log={(entry) => log(entry)}>{ui}</Recorder>, async (side) => {
    const stop = isQuiet ? undefined : listen(side.document, log);
    try {
      await act(side, log);
      log(snapshot(side));
    } finally {
      log = () => {};
      stop?.();
    }
  });
  // Once the focused element is removed, jsdom takes the body for focused.
  return entries
    .filter((entry) => !/^(blur|focusout) BODY/.test(entry))
    .map((entry) => entry.replace(/^(focus.*) relatedTarget=BODY/, '$1'));
}
