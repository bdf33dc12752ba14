import type { ReactElement } from 'react';

import { server } from './libraries';
import type { AnyElement, Props, RendererOptions } from './nodes';
import { tellOfLosses } from './removed-features';
import { legacyProviderFor } from './surroundings';

/** React 19 puts one of these before the markup for each image. */
const IMAGE_PRELOADS = /<link rel="preload" as="image"[^>]*\/>/g;

/** Behind `render`, and a shallow wrapper's `html`. */
export class StaticRenderer {
  constructor(private readonly options: RendererOptions) {
    if (options.suspenseFallback !== undefined) {
      throw new TypeError(
        '`suspenseFallback` should not be specified in options of string renderer',
      );
    }
  }

  render(element: AnyElement | null, context?: Props): string {
    if (element) tellOfLosses(element.type, element.props, context);
    const provide = legacyProviderFor(element?.type, context ? this.options : {});
    const markup = server().renderToStaticMarkup(provide(context, element as ReactElement | null));
    return markup.replace(IMAGE_PRELOADS, '');
  }
}
