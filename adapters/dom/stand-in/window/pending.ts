/** What the page has under way. It ends with the file, and sends no event then. */
import { nodeGlobal, sharedState } from '#core';

/** The way to drop each task and each request. */
export const pending = sharedState('dom.pending', () => new Set<() => void>());

/** Runs a task of the page's own, which Jest's fake timers do not hold back. Returns the way to drop it. */
export function later(task: () => void): () => void {
  const timer = nodeGlobal.setTimeout(() => {
    pending.delete(drop);
    task();
  });
  function drop(): void {
    pending.delete(drop);
    nodeGlobal.clearTimeout(timer);
  }
  pending.add(drop);
  return drop;
}

export function dropPending(): void {
  for (const drop of pending) drop();
}
