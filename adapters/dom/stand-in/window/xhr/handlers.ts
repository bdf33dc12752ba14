/** `onload` and its kin: a listener that keeps its place among the others when it is replaced. */
export const PROGRESS_TYPES = [
  'loadstart',
  'progress',
  'abort',
  'error',
  'load',
  'timeout',
  'loadend',
];

interface Slot {
  handler: Function;
  readonly handleEvent: (event: Event) => void;
}

export function addHandlerProperties(
  prototype: EventTarget,
  types: readonly string[],
  { addEventListener, removeEventListener }: EventTarget,
): void {
  for (const type of types) {
    const key = Symbol(`on${type}`);
    type Owner = EventTarget & { [key]?: Slot };
    Object.defineProperty(prototype, `on${type}`, {
      configurable: true,
      enumerable: true,
      get(this: Owner): unknown {
        return this[key]?.handler ?? null;
      },
      set(this: Owner, handler: unknown): void {
        const slot = this[key];
        if (typeof handler !== 'function') {
          if (slot) removeEventListener.call(this, type, slot);
          delete this[key];
        } else if (slot) {
          slot.handler = handler;
        } else {
          const value: Slot = { handler, handleEvent: (event) => value.handler.call(this, event) };
          Object.defineProperty(this, key, { value, configurable: true });
          addEventListener.call(this, type, value);
        }
      },
    });
  }
}
