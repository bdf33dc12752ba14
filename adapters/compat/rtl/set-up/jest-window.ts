/**
 * The jsdom of Jest 29 and 30 has no `PointerEvent`. Kits then listen to mouse events, and suites
 * send those. This runs before a project's set-up files, so that a polyfill there still stands.
 */
import { PAGE_REQUEST } from '../../../jest/page-request';

if (PAGE_REQUEST in globalThis) Reflect.deleteProperty(globalThis, 'PointerEvent');

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
