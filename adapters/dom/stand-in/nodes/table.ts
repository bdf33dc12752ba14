import type { HostNode } from 'furrow';

import { isElement } from '../../html/tree';
import { HOST } from '../../page';
import { standInsOf } from '../model/stand-in-of';
import { StandInElement } from './element';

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
