import type { HostNode } from 'furrow';

import { perPage } from '../page';
import { presentationOf } from './svg-presentation';
import { shownIn } from './tree';

/** Reads styles. It serves one query, so a page can reuse what it has computed. */
export class Styles {
  readonly #readerFor = perPage((page) => page.readStyles());

  /** The value that the element itself is given, or `''`. */
  own(node: HostNode, name: string): string {
    return this.#readerFor(node)(node, name) || presentationOf(node, name);
  }

  /** The node that gives an inherited property, such as `visibility`, its value here, and that value. */
  inherited(node: HostNode, name: string): [HostNode, string] | undefined {
    for (let above: HostNode | null = node; above; above = shownIn(above)) {
      const value = this.own(above, name);
      if (value && value !== 'inherit' && value !== 'unset') return [above, value];
    }
    return undefined;
  }
}
