/** The stand-in page's share of a root's platform. Loading this readies its nodes. */
import { adviseOnFailure } from '#core';
import type { Adapter, HostChild } from 'furrow';

import { setCurrentPage, type PagePlatform } from '../page';
import { frameFollower } from './frames/loading';
import { createFrameWindow } from './frames/window';
import { follow, hasFollowers, tellFollowers } from './model/followers';
import { noteChild, noteText } from './model/mutations';
import { skeleton } from './model/skeleton';
import { createStandInsWith } from './model/stand-in-of';
import { peek } from './model/state';
import { createNodeStandIn } from './nodes/classes';
import { followTemplatePatch } from './nodes/patched-template';
import { StandInTarget } from './nodes/target';
import { standInPage } from './page';
import { followChild, followText } from './selection/boundary';
import { noteTreeChange } from './styles/sheets';
import { explain } from './window/explain';
import { watchForMisses } from './window/missing-members';
import { createWindow } from './window/window';

function createStandIn(node: HostChild): object {
  const frame = !node.isText && node.type === '#window' && peek(node).frame;
  if (frame) return createFrameWindow(frame);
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
      followChild(parent, child, previous);
      if (parent.type === 'template') followTemplatePatch(parent, child);
      if (!child.isText && child.type === 'iframe') follow(frameFollower);
      if (hasFollowers()) tellFollowers(({ onChild }) => onChild(parent, child));
    },
    onTextChange(node, old) {
      if (node.parent) noteTreeChange(node.parent, node, 'text');
      noteText(node, old);
      followText(node);
    },
  };

createStandInsWith(createStandIn);
watchForMisses(StandInTarget.prototype);
adviseOnFailure('dom', explain);
