/** `@testing-library/react` 16 on Furrow, with no hooks of its own. */
export * from './dom';

export { cleanup } from 'furrow';
export { act } from './act';
export { reactFireEvent as fireEvent } from './events/fire-event';
export { render, type RenderOptions, type RenderResult } from './render';
export { renderHook, type RenderHookOptions, type RenderHookResult } from './render-hook';
