/** Runs one script on a side, and notes every event and every control's state. */
import type { ReactNode } from 'react';

import type { onFurrow, Side } from './sides';

export type Log = (entry: string) => void;

/** `onMouseEnter` and its kin are absent: user-event gives them no `relatedTarget` to go by. */
const EVENTS = {
  onPointerOver: [],
  onPointerOut: [],
  onPointerMove: [],
  onPointerDown: ['buttons', 'pointerType'],
  onPointerUp: ['buttons'],
  onMouseOver: [],
  onMouseOut: [],
  onMouseMove: [],
  onMouseDown: ['detail', 'button', 'buttons'],
  onMouseUp: ['detail', 'buttons'],
  onClickCapture: [],
  onClick: ['detail', 'shiftKey'],
  onDoubleClick: ['detail'],
  onFocus: [],
  onBlur: [],
  onKeyDown: ['key', 'shiftKey', 'ctrlKey', 'repeat'],
  onKeyPress: ['key', 'charCode'],
  onKeyUp: ['key', 'shiftKey'],
  onInput: [],
  onChangeCapture: [],
  onChange: [],
  onPaste: [],
  onCut: [],
  onSubmit: [],
  onReset: [],
};

export const POINTER_MOVES = /^on(Pointer|Mouse)(Over|Out|Move)/;

function stateOf(node: any): string {
  if (node.type === 'checkbox' || node.type === 'radio') return String(node.checked);
  if (node.tagName !== 'SELECT') return JSON.stringify(node.value ?? null);
  return Array.from(node.selectedOptions, (option: any) => option.value).join('+');
}

function Recorder({ log, children }: { log: Log; children: ReactNode }) {
  const handlers = Object.entries(EVENTS).map(([name, fields]) => [
    name,
    (event: any) => {
      const details = fields.map((field) => `${field}=${event[field]}`);
      log([name, event.type, `#${event.target.id}`, stateOf(event.target), ...details].join(' '));
      // jsdom would complain that it cannot navigate.
      if (name === 'onSubmit' && !event.target.dataset.acts) event.preventDefault();
    },
  ]);
  return (
    <div id="page" {...Object.fromEntries(handlers)}>
      {children}
    </div>
  );
}

export interface Scenario {
  ui: (log: Log) => ReactNode;
  act: (side: Side, log: Log) => unknown;
  /** The entries to leave out, where Furrow follows a browser and the oracle does not. */
  except?: RegExp;
}

export function snapshot({ get, focused }: Side): string {
  const controls = Array.from<any>(get('page').querySelectorAll('input, select, textarea'));
  const states = controls.map((node) => `#${node.id}=${stateOf(node)}`);
  return [`focus #${focused()}`, ...states].join(' ');
}

export type Run = typeof onFurrow;

export async function record(run: Run, { ui, act, except }: Scenario): Promise<string[]> {
  const entries: string[] = [];
  const log = (entry: string) => void entries.push(entry);
  await run(<Recorder log={log}>{ui(log)}</Recorder>, async (side) => {
    await act(side, log);
    log(snapshot(side));
  });
  return entries.filter((entry) => !except?.test(entry));
}
