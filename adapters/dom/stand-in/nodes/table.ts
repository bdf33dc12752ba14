import type { HostNode } from 'furrow';

import { isElement } from '../../html/tree';
import { HOST } from '../../page';
import { standInOf } from '../model/stand-in-of';
import { StandInHtmlElement } from './html-element';
import { namedList } from './named-list';

function childrenOf(node: HostNode, ...tags: string[]): HostNode[] {
  return node.children.filter(isElement).filter((child) => tags.includes(child.type));
}

export class StandInTable extends StandInHtmlElement {
  /** The head's rows come first and the foot's last, wherever they are written. */
  get rows(): HTMLElement[] {
    return namedList(() => {
      const parts = [['thead'], ['tbody', 'tr'], ['tfoot']].flatMap((tags) =>
        childrenOf(this[HOST], ...tags),
      );
      return parts.flatMap((part) => (part.type === 'tr' ? part : childrenOf(part, 'tr')));
    });
  }

  get caption(): HTMLElement | null {
    return standInOf(childrenOf(this[HOST], 'caption')[0]);
  }

  get tHead(): HTMLElement | null {
    return standInOf(childrenOf(this[HOST], 'thead')[0]);
  }

  get tFoot(): HTMLElement | null {
    return standInOf(childrenOf(this[HOST], 'tfoot')[0]);
  }

  get tBodies(): HTMLElement[] {
    return namedList(() => childrenOf(this[HOST], 'tbody'));
  }
}

export class StandInTableSection extends StandInHtmlElement {
  get rows(): HTMLElement[] {
    return namedList(() => childrenOf(this[HOST], 'tr'));
  }
}

export class StandInTableRow extends StandInHtmlElement {
  get cells(): HTMLElement[] {
    return namedList(() => childrenOf(this[HOST], 'td', 'th'));
  }
}
