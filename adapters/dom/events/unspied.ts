/**
 * Tests spy on `addEventListener` and `createElement`, or replace them. Furrow's own calls must
 * neither show in such a spy nor be lost in it.
 */
import { sharedState } from '#core';

type Methods = Pick<EventTarget, 'addEventListener' | 'removeEventListener'>;

const originals = sharedState('dom.listenerMethods', () => new WeakMap<object, Methods>());

/** The methods as they were first seen. The prototype's would pass by a runner that counts listeners. */
export function noteMethods(target: EventTarget): Methods {
  const methods = originals.get(target) ?? {
    addEventListener: target.addEventListener.bind(target),
    removeEventListener: target.removeEventListener.bind(target),
  };
  originals.set(target, methods);
  return methods;
}

/** Adds a listener, and returns the way to remove it. */
export function listen<Heard extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Heard) => void,
  phase: 'capture' | 'bubble' = 'capture',
): () => void {
  const { addEventListener, removeEventListener } = noteMethods(target);
  const args = [type, listener as EventListener, phase === 'capture'] as const;
  addEventListener(...args);
  return () => removeEventListener(...args);
}

export function createDiv(document: Document): HTMLElement {
  return document.createElementNS('http://www.w3.org/1999/xhtml', 'div');
}
