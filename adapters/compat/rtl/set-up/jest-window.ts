/**
 * Makes the stand-in's window more like that of Jest's jsdom. This runs before a project's set-up
 * files, so that a polyfill there still stands.
 */
import { PAGE_REQUEST } from '../../../runners/page-request';
import { removeProbedMembers } from './probed-members';

/**
 * A write to one of these is ignored. Suites replace them with `Object.defineProperty`, or with
 * `jest.spyOn(window, name, 'get')`. `performance` is not among them: fake timers assign it.
 */
const READ_ONLY = [
  'crypto',
  'document',
  'frameElement',
  'history',
  'localStorage',
  'navigator',
  'sessionStorage',
  'top',
  'window',
];

function makeReadOnly(name: string): void {
  const value: unknown = Reflect.get(globalThis, name);
  // With no setter, a write in strict code would throw.
  Object.defineProperty(globalThis, name, { configurable: true, get: () => value, set() {} });
}

if (PAGE_REQUEST in globalThis) {
  // Jest 29 and 30 have none. Kits then listen to mouse events, and suites send those.
  Reflect.deleteProperty(globalThis, 'PointerEvent');
  removeProbedMembers();
  READ_ONLY.forEach(makeReadOnly);
}

// oxlint-disable-next-line typescript/no-useless-empty-export -- Or esbuild bundles it as CommonJS.
export {};
