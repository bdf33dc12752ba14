import { replaceGlobal } from '#core';
import { onCleanup } from 'furrow';

import { nodeInterfaces } from '../../stand-in/window/interfaces';

/**
 * Until the test ends, gives an environment with no `HTMLElement` that one global. React Router
 * needs it to tell a form from a plain object, and would otherwise submit the stand-in's own fields.
 */
export function lendElementClass(): void {
  if ('HTMLElement' in globalThis) return;
  const restore = replaceGlobal('HTMLElement', nodeInterfaces()['HTMLElement']);
  onCleanup(() => {
    // A `mockDocument` that came meanwhile still needs it.
    if (!('document' in globalThis)) restore();
  });
}
