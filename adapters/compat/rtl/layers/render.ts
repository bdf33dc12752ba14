/** Makes React Testing Library's trees a part of the test's lifetime. */
import * as library from '@testing-library/react/pure';

import { keepingFetchMocked, stopOwnerStacks, warnOfUntestedReact } from '#core';
import { cleanup as cleanupFurrow, onCleanup } from 'furrow';

import { ensurePage } from '../page';
import { queries } from './queries';

const unmountAll = (): void => keepingFetchMocked(library.cleanup);

function keepingMocks<Result extends { unmount: () => void }>(result: Result): Result {
  return { ...result, unmount: () => keepingFetchMocked(result.unmount) };
}

/** So that they unmount before `mockFetch` and the other mocks are taken away. */
export function unmountAtCleanup(): void {
  onCleanup(unmountAll, 'unmount');
}

function prepare(): void {
  ensurePage();
  warnOfUntestedReact();
  stopOwnerStacks();
  unmountAtCleanup();
}

export const render = ((ui, options = {}) => {
  prepare();
  return keepingMocks(library.render(ui, { ...options, queries: options.queries ?? queries }));
}) as (ui: React.ReactNode, options?: library.RenderOptions) => object as typeof library.render;

export const renderHook: typeof library.renderHook = (hook, options) => {
  prepare();
  return keepingMocks(library.renderHook(hook, options));
};

/** Unmounts every tree, and ends Furrow's mocks. */
export function cleanup(): void {
  unmountAtCleanup();
  cleanupFurrow();
}
