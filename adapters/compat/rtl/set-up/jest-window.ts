/**
 * Makes the stand-in's window more like that of Jest's jsdom. This runs before a project's set-up
 * files, so that a polyfill there still stands.
 */
import { PAGE_REQUEST } from '../../../runners/page-request';

/** Suites replace these with `jest.spyOn(window, name, 'get')`, which needs a getter. */
const GETTERS = [
  'document',
  'history',
  'localStorage',
  'navigator',
  'screen',
  'sessionStorage',
  'top',
  'window',
];

function makeAccessor(name: string): void {
  let value: unknown = Reflect.get(globalThis, name);
  Object.defineProperty(globalThis, name, {
    configurable: true,
    get: () => value,
    set(next: unknown) {
      value = next;
    },
  });
}

if (PAGE_REQUEST in globalThis) {
  // Jest 29 and 30 have none. Kits then listen to mouse events, and suites send those.
  Reflect.deleteProperty(globalThis, 'PointerEvent');
  GETTERS.forEach(makeAccessor);
}

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
