import { finishAtCleanup } from './open-actions';

/** Hears of each transition, and of what its callback returned. */
export type TransitionListener = (transition: unknown, action: unknown) => void;

/**
 * Each renderer, as it loads, puts itself at the head of a chain of listeners in `internals.S`, and
 * then hears of the transitions of all renderers. This guards every link, whenever it is added.
 */
export function guardTransitionListeners(internals: { S?: TransitionListener | null }): void {
  const slot = Object.getOwnPropertyDescriptor(internals, 'S');
  if (!slot?.writable) return;

  let head = guard(internals.S, null);
  Object.defineProperty(internals, 'S', {
    get: () => head,
    set(listener: TransitionListener | null) {
      head = guard(listener, head);
    },
  });
}

function guard(
  listener: TransitionListener | null | undefined,
  next: TransitionListener | null,
): TransitionListener | null {
  if (!listener) return null;
  return (transition, given) => {
    const action = finishAtCleanup(given);
    try {
      listener(transition, action);
    } catch (error) {
      // React DOM reads `window.event`. Where there is no window, it has no root that could care.
      if (!(error instanceof ReferenceError) || 'window' in globalThis) throw error;
      next?.(transition, action);
    }
  };
}
