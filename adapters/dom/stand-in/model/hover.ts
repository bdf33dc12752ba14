/** Where the mouse rests, for `:hover`. */
import { sharedState } from '#core';
import { type HostNode, onCleanup } from 'furrow';

import { controlOf, isLabelable } from '../../html/forms';
import { closestAround } from '../../html/tree';
import { pageRules } from '../../rules';
import { encloses } from '../shadow/trees';
import { countChange } from './mutations';

const mouse = sharedState('dom.hover', () => ({ over: null as HostNode | null }));

function leavePage(): void {
  mouse.over = null;
}

export function pointAt(node: HostNode): void {
  if (mouse.over === node) return;
  mouse.over = node;
  countChange();
  onCleanup(leavePage);
}

/** A control is hovered with its label. */
export function isHovered(node: HostNode): boolean {
  if (!mouse.over || !pageRules().hasNewerHtml) return false;
  if (encloses(node, mouse.over)) return true;
  const label = isLabelable(node) && closestAround(mouse.over, (above) => above.type === 'label');
  return !!label && controlOf(label) === node;
}
