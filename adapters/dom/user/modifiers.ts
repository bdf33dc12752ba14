import type { Props } from 'furrow';

import { words } from '../html/words';
import type { Session } from './session';

const FIELDS = new Map([
  ['Alt', 'altKey'],
  ['AltGraph', 'modifierAltGraph'],
  ['Control', 'ctrlKey'],
  ['Fn', 'modifierFn'],
  ['Meta', 'metaKey'],
  ['Shift', 'shiftKey'],
  ['Symbol', 'modifierSymbol'],
]);

export const LOCKS = words('CapsLock FnLock NumLock ScrollLock SymbolLock');

export function isHeld({ devices }: Session, name: string): boolean {
  for (const { key } of devices.held.values()) if (key.key === name) return true;
  return false;
}

/** The fields by which key and mouse events tell of the modifiers that are on. */
export function modifiers({ devices }: Session): Props {
  const fields: Record<string, true> = {};
  for (const { key } of devices.held.values()) {
    const field = FIELDS.get(key.key);
    if (field) fields[field] = true;
  }
  for (const lock of devices.locks) fields[`modifier${lock}`] = true;
  return fields;
}
