import type { HostNode } from 'furrow';

import { page } from '../model/page';
import { StandInElement } from './element';
import { hostArgument } from './node';
import { standInOf } from './stand-in-of';
import { StandInTarget } from './target';
import { computedStyleOf } from './views';

export class StandInWindow extends StandInTarget<HostNode> {
  readonly HTMLElement = StandInElement;

  get document(): object {
    return standInOf(page.document);
  }

  getComputedStyle(element: unknown): object {
    return computedStyleOf(hostArgument(element, 'getComputedStyle') as HostNode);
  }
}
