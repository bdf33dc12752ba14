/** The `DataTransfer` of a drag, which a browser opens to the page only during certain events. */
import { words } from '../html/words';
import { createDataTransfer } from '../html/data-transfer';

const DROP_EFFECTS = words('none copy link move');
const ALLOWED_EFFECTS = words('none copy copyLink copyMove link linkMove move all uninitialized');

/** Has `owner[name]` do nothing, and give `refusal`, unless `isOpen`. */
function guard(owner: object, name: string, isOpen: () => boolean, refusal?: unknown): void {
  const method = Reflect.get(owner, name) as (...args: unknown[]) => unknown;
  const value = (...args: unknown[]): unknown => (isOpen() ? method.apply(owner, args) : refusal);
  Object.defineProperty(owner, name, { value, configurable: true, writable: true });
}

/** Has `owner[name]` keep its value when it is given one that `accepts` does not. */
function filter(owner: object, name: string, accepts: (value: string) => boolean): void {
  let value = Reflect.get(owner, name) as string;
  Object.defineProperty(owner, name, {
    get: () => value,
    set(next: string) {
      if (accepts(next)) value = next;
    },
  });
}

/** Only `dragstart` can write, and only that and `drop` can read: not a handler that has awaited. */
export function guardedTransfer(eventType: () => string | undefined): DataTransfer {
  const data = createDataTransfer();
  const canWrite = (): boolean => eventType() === 'dragstart';
  const canRead = (): boolean => canWrite() || eventType() === 'drop';
  guard(data, 'getData', canRead, '');
  for (const name of ['setData', 'clearData']) guard(data, name, canWrite);
  for (const name of ['add', 'remove', 'clear']) guard(data.items, name, canWrite, null);
  filter(data, 'dropEffect', (effect) => DROP_EFFECTS.has(effect));
  filter(data, 'effectAllowed', (effect) => canWrite() && ALLOWED_EFFECTS.has(effect));
  return data;
}
