/** The stand-in page's share of a root's platform. Loading this readies its nodes. */
import { adviseOnFailure } from '#core';
import type { Adapter, HostChild } from 'furrow';

import { setCurrentPage, type PagePlatform } from '../page';
import { noteChild, noteText } from './model/mutations';
import { skeleton } from './model/skeleton';
import { createStandInsWith } from './model/stand-in-of';
import { createNodeStandIn } from './nodes/classes';
import { followTemplatePatch } from './nodes/patched-template';
import { StandInTarget } from './nodes/target';
import { standInPage } from './page';
import { noteTreeChange } from './styles/sheets';
import { explain } from './window/explain';
import { watchForMisses } from './window/missing-members';
import { createWindow } from './window/window';

function createStandIn(node: HostChild): object {
  return node === skeleton.window ? createWindow() : createNodeStandIn(node);
}

export const standInPlatform: Omit<PagePlatform, 'renderer'> & Pick<Adapter, 'attach' | 'explain'> =
  {
    page: standInPage,
    explain,
    attach() {
      setCurrentPage(standInPage);
      return standInPage.body;
    },
    onChildChange(parent, child, previous, next) {
      noteTreeChange(parent, child, 'place');
      noteChild(parent, child, previous, next);
      if (parent.type === 'template') followTemplatePatch(parent, child);
    },
    onTextChange(node, old) {
      if (node.parent) noteTreeChange(node.parent, node, 'text');
      noteText(node, old);
    },
  };

createStandInsWith(createStandIn);
watchForMisses(StandInTarget.prototype);
adviseOnFailure('dom', explain);
