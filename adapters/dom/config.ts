import { describeValue, extendConfig, misuse, type RenderOptions as CoreOptions } from 'furrow';

import { preloadReactDom } from './renderers/react-dom/load';

export interface RendererOption {
  /**
   * `'react-dom'` renders with the project's React DOM, which brings its warnings. `'furrow'` is
   * faster, and always uses the stand-in page. By default, React DOM renders only on a real page.
   */
  renderer?: 'furrow' | 'react-dom' | undefined;
}

export interface RenderOptions extends CoreOptions, RendererOption {}

export interface DomConfig extends RendererOption {
  /** The attribute that `getByTestId` reads. Defaults to `data-testid`. */
  testIdAttribute: string;
}

const config = extendConfig<DomConfig>({ testIdAttribute: 'data-testid', renderer: undefined });

export const { getConfig } = config;

export function checkRenderer(renderer: unknown): void {
  if (renderer === undefined || renderer === 'furrow' || renderer === 'react-dom') return;
  throw misuse(
    `\`renderer\` must be 'react-dom' or 'furrow', but it is ${describeValue(renderer)}.`,
  );
}

/** Sets defaults for every later call. An option that is `undefined` goes back to its own default. */
export const configure: typeof config.configure = (options) => {
  checkRenderer(options.renderer);
  config.configure(options);
  if (options.renderer === 'react-dom' && 'document' in globalThis) preloadReactDom();
};
