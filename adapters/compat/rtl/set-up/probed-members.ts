/**
 * Libraries choose a path by whether these members are there, and jsdom has none of them. axe reads
 * `innerText`, for one, and kits that find `getAnimations` wait on it before they close.
 */
const PROBED = {
  Element: ['checkVisibility', 'getAnimations'],
  HTMLElement: [
    'contentEditable',
    'innerText',
    'isContentEditable',
    'popover',
    'hidePopover',
    'showPopover',
    'togglePopover',
  ],
} as const;

/** Call it before a project's set-up files run, so that a polyfill there still stands. */
export function removeProbedMembers(): void {
  for (const owner of ['Element', 'HTMLElement'] as const) {
    for (const name of PROBED[owner]) Reflect.deleteProperty(globalThis[owner].prototype, name);
  }
  Reflect.deleteProperty(globalThis, 'DataTransfer');
  // jsdom has no `CSS` at all, but jest-dom gives it one, with `escape` alone.
  Reflect.deleteProperty(CSS, 'supports');
}
