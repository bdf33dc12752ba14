import { actQueue } from '../private-fields';

const FLAG = 'IS_REACT_ACT_ENVIRONMENT';

/** The queue that Furrow's fluent API keeps open has a `push` of its own, and is no `act`. */
export function isInAct(): boolean {
  const queue = actQueue();
  return queue !== null && !Object.hasOwn(queue, 'push');
}

const eventsWithUpdates = new WeakSet<object>();

/** React 17 asked for no `act` around an event that it handled. This lasts as long as the event. */
export function excuseEvent(event: Event): void {
  eventsWithUpdates.add(event);
}

const isExcused = (): boolean =>
  actQueue() === null && eventsWithUpdates.has(globalThis.window?.event ?? {});

let ownGetter: (() => unknown) | undefined;

/** React 17 asked for no flag before it allowed `act`. A project that sets it keeps its warnings. */
export function allowAct(): void {
  // The accessors that are there may be those of another copy of the adapter, for another React.
  const before = Object.getOwnPropertyDescriptor(globalThis, FLAG) ?? {};
  if (before.get && before.get === ownGetter) return;
  const { get = () => before.value, set = (value) => void (before.value = value) } = before;
  ownGetter = () => isInAct() || (!isExcused() && get());
  Object.defineProperty(globalThis, FLAG, { configurable: true, get: ownGetter, set });
}
