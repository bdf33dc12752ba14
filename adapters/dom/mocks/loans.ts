/** What the mocks put on the page for one test, and the way back to what was there. */
import { errorAtCallSite, misuse, onCleanup, perTest } from 'furrow';

import { lendProperty } from '../html/lend-property';
import { mockDocument } from '../stand-in/window/mock-document';

const undoings = perTest('dom.mocks.undoings', (): (() => void)[] => []);

/** Undoes the latest first, since one loan may lie on another. */
function undoAll(list = undoings()): void {
  for (const undo of list.splice(0).toReversed()) undo();
}

/** Returns the way to end this test's mocks later, if no clean-up has done so by then. */
export function endingOfMocks(): () => void {
  const list = undoings();
  return () => undoAll(list);
}

export function whenMocksEnd(undo: () => void): void {
  undoings().push(undo);
  onCleanup(undoAll);
}

/** Returns the check for a mock's methods, which must not reach into a later test. */
export function refusingAfterEnd(mock: string): () => void {
  let hasEnded = false;
  whenMocksEnd(() => (hasEnded = true));
  return () => {
    if (!hasEnded) return;
    throw errorAtCallSite(
      `This mock has ended with its test. Call \`${mock}\` in each test, or in \`beforeEach\`.`,
    );
  };
}

export function lend(owner: object, name: string, member: PropertyDescriptor): void {
  const restore = lendProperty(owner, name, member);
  if (restore) return whenMocksEnd(restore);
  throw misuse(
    `Cannot mock \`${name}\`: something has defined it for good. Remove that shim, or give its ` +
      '`Object.defineProperty` call `configurable: true`.',
  );
}

/** A test that has no page gets the stand-in's, for as long as its mocks last. */
export function lendPage(): void {
  if (!('document' in globalThis)) whenMocksEnd(mockDocument().restore);
}

export function lendGlobals(values: Record<string, unknown>): void {
  // Under Vitest, the global object may be another than the environment's window.
  for (const owner of new Set([globalThis, document.defaultView ?? globalThis])) {
    for (const [name, value] of Object.entries(values))
      lend(owner, name, { value, writable: true });
  }
}
