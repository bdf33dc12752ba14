/**
 * React DOM 19 leaves a sheet with a `precedence` in the head for good, where it would style the
 * next test. It also remembers the sheet, and has to forget it to insert it again.
 */
import { sharedSheetsOf } from '#core';
import { onCleanup, perTest } from 'furrow';

const state = perTest('dom.sharedSheets', () => ({ isWatching: false }));

export function removeSharedSheetsLater(document: Document): void {
  if (state().isWatching) return;
  state().isWatching = true;
  const found = new Set(document.head?.querySelectorAll('[data-precedence]'));

  onCleanup(() => {
    const sheets = sharedSheetsOf(document);
    if (!sheets) return;
    for (const [address, { count, instance }] of sheets) {
      if (count > 0 || !instance || found.has(instance)) continue;
      instance.remove();
      sheets.delete(address);
    }
  });
}
