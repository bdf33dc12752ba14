import type { HostNode } from 'furrow';

import { isElement } from '../model/tree';
import { StandInElement } from './element';
import { HOST, standInsOf } from './stand-in-of';

function childrenOf(node: HostNode, ...tags: string[]): HostNode[] {
  return node.children.filter(isElement).filter((child) => tags.includes(child.type));
}

export class StandInTable extends StandInElement {
  /** The head's rows come first and the foot's last, wherever they are written. */
  get rows(): HTMLElement[] {
    const parts = [['thead'], ['tbody', 'tr'], ['tfoot']].flatMap((tags) =>
      childrenOf(this[HOST], ...tags),
    );
    return standInsOf(
      parts.flatMap((part) => (part.type === 'tr' ? part : childrenOf(part, 'tr'))),
    );
  }
}

export class StandInTableSection extends StandInElement {
  get rows(): HTMLElement[] {
    return standInsOf(childrenOf(this[HOST], 'tr'));
  }
}

export class StandInTableRow extends StandInElement {
  get cells(): HTMLElement[] {
    return standInsOf(childrenOf(this[HOST], 'td', 'th'));
  }
}
