import { perTest } from 'furrow';

import { mockedFeatures } from '../html/media';
import { cause, tell } from './cause';
import { checkFields, oneOf, SIZE } from './check-fields';
import { lendFrameSize } from './frame-size';
import { tellObservers } from './layout/observations';
import { lend, lendGlobals, lendPage, refusingAfterEnd, whenMocksEnd } from './loans';
import { audiences, MockMediaQueryList, tellMediaLists } from './media-query-list';

export interface ViewportOptions {
  /** In pixels. Defaults to the window's, which is 1024. */
  width?: number | undefined;
  /** In pixels. Defaults to the window's, which is 768. */
  height?: number | undefined;
  /** The answer to `prefers-color-scheme`. Defaults to `'light'`. */
  colorScheme?: 'dark' | 'light' | undefined;
  /** The answer to `prefers-reduced-motion`. Defaults to `false`. */
  reducedMotion?: boolean | 'no-preference' | 'reduce' | undefined;
}

export interface MockViewportResult {
  /** Changes these fields, tells the listeners, and renders what follows. */
  set(changes: ViewportOptions): void;
}

const FIELDS = {
  width: SIZE,
  height: SIZE,
  colorScheme: oneOf('light', 'dark'),
  reducedMotion: oneOf(true, false, 'reduce', 'no-preference'),
};

const test = perTest('dom.mocks.viewport', () => ({
  viewport: undefined as MockViewportResult | undefined,
}));

function prefer({ colorScheme, reducedMotion }: ViewportOptions): void {
  if (colorScheme) mockedFeatures().set('prefers-color-scheme', colorScheme);
  if (reducedMotion === undefined) return;
  const isReduced = reducedMotion === true || reducedMotion === 'reduce';
  mockedFeatures().set('prefers-reduced-motion', isReduced ? 'reduce' : 'no-preference');
}

function lendSize({ width = innerWidth, height = innerHeight }: ViewportOptions): void {
  lendGlobals({ innerWidth: width, innerHeight: height, outerWidth: width, outerHeight: height });
  lendFrameSize(width, height);
}

function change(options: ViewportOptions): void {
  const [width, height] = [innerWidth, innerHeight];
  prefer(options);
  lendSize(options);
  // In the order of a browser's frame.
  cause(() => {
    const isResized = width !== innerWidth || height !== innerHeight;
    if (isResized) tell(() => window.dispatchEvent(new Event('resize')));
    tellMediaLists();
    tellObservers();
  });
}

function createViewport(): MockViewportResult {
  lendPage();
  lendGlobals({ matchMedia: (query: unknown) => new MockMediaQueryList(String(query).trim()) });
  lend(document.documentElement, 'clientWidth', { get: () => innerWidth });
  lend(document.documentElement, 'clientHeight', { get: () => innerHeight });
  prefer({ colorScheme: 'light', reducedMotion: false });
  whenMocksEnd(() => {
    test().viewport = undefined;
    mockedFeatures().clear();
    audiences().clear();
  });

  const checkOpen = refusingAfterEnd('mockViewport');
  return {
    set(changes) {
      checkOpen();
      change(checkFields('viewport.set', changes, FIELDS));
    },
  };
}

/**
 * Supplies `matchMedia` and the window's size until the end of the test. A second call in one test
 * changes the same viewport.
 */
export function mockViewport(options: ViewportOptions = {}): MockViewportResult {
  const checked = checkFields('mockViewport', options, FIELDS);
  const viewport = (test().viewport ??= createViewport());
  change(checked);
  return viewport;
}
