/** What a script has of popovers. */
import type { HostNode } from 'furrow';

import { isOpenPopover, popoverKindOf } from '../../html/top-layer';
import { isConnected } from '../../html/tree';
import { findHost, HOST } from '../../page';
import { refusal } from '../checks/refusal';
import { hidePopover, showPopover } from '../events/popover';
import { setAttribute } from '../model/attributes';
import { StandInElement } from './element';

interface Options {
  readonly force?: boolean;
  readonly source?: unknown;
}

function setShown(node: HostNode, { force = !isOpenPopover(node), source }: Options): boolean {
  if (!popoverKindOf(node))
    throw refusal('NotSupportedError', 'This element has no `popover` attribute.');
  if (force && !isConnected(node))
    throw refusal('InvalidStateError', 'A popover must be in the document to be shown.');
  if (force) showPopover(node, findHost(source) as HostNode | null);
  else hidePopover(node);
  return isOpenPopover(node);
}

export class PopoverMembers extends StandInElement {
  get popover(): string | null {
    return popoverKindOf(this[HOST]);
  }

  set popover(kind: string | null) {
    setAttribute(this[HOST], 'popover', kind?.toString() ?? null);
  }

  showPopover(options?: Options): void {
    setShown(this[HOST], { ...options, force: true });
  }

  hidePopover(): void {
    setShown(this[HOST], { force: false });
  }

  togglePopover(options?: Options | boolean): boolean {
    return setShown(this[HOST], typeof options === 'boolean' ? { force: options } : { ...options });
  }
}
