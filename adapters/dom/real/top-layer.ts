/** A browser closes its dialogs and popovers only for a real key or a real press. So Furrow does. */
import { patch } from '#core';
import type { HostNode } from 'furrow';

import { emit } from '../events/emit';
import { listen } from '../events/unspied';
import { ignoresEscape, lower, popoverKindOf, raise, topLayer } from '../html/top-layer';
import { closestAround } from '../html/tree';
import { act } from './events';
import { realNodeOf, viewOf } from './nodes';

/** No script can ask in which order they lie, so each is noted as it opens. */
export function followTopLayer(window: Window): void {
  patch(HTMLDialogElement.prototype, 'showModal', {
    apply(show, dialog: HTMLDialogElement, args) {
      Reflect.apply(show, dialog, args);
      if (dialog.matches(':modal')) raise(viewOf(dialog));
    },
  });
  // A button's command opens a dialog with no call of that method.
  listen(window, 'command', ({ target, command }: Event & { command?: string }) => {
    const opens = command === 'show-modal' && target instanceof HTMLDialogElement && !target.open;
    if (opens) raise(viewOf(target));
  });
  listen(window, 'beforetoggle', ({ target, newState }: ToggleEvent) => {
    if (!(target instanceof HTMLElement)) return;
    if (newState === 'closed') lower(viewOf(target));
    else if (target.popover) raise(viewOf(target));
  });
}

const isModal = (node: HostNode): boolean => realNodeOf(node).matches(':modal');

function isDismissible(node: HostNode): boolean {
  return popoverKindOf(node) !== 'manual' && realNodeOf(node).matches(':popover-open');
}

const hide = (popover: HostNode): void => act(popover, () => realNodeOf(popover).hidePopover());

export function cancelModal(): void {
  const top = topLayer().findLast((node) => isModal(node) || isDismissible(node));
  if (!top) return;
  if (!isModal(top)) return hide(top);
  if (ignoresEscape(top)) return;
  if (emit(top, 'cancel')) act(top, () => realNodeOf<HTMLDialogElement>(top).close());
}

/** Closes the popovers that lie above the one which holds the target, or which the target opens. */
export function lightDismiss(target: HostNode): void {
  for (const popover of topLayer().filter(isDismissible).toReversed()) {
    const isOwn = (node: HostNode): boolean =>
      node === popover || realNodeOf(node).popoverTargetElement === realNodeOf(popover);
    if (closestAround(target, isOwn)) return;
    hide(popover);
  }
}
