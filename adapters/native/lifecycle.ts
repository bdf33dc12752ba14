/** What the native side does as a view enters the tree and changes. */
import { instancesWithRef } from '#core';
import type { Platform } from 'furrow';

import { watchNativeDriver } from './animation/native-driver';
import { focusLifecycle } from './focus/lifecycle';
import { isModal } from './host-types';
import { followModal } from './views/modal';
import { equipRefs } from './views/refs';

export const lifecycle: Platform = {
  ...focusLifecycle,
  onCreate(node) {
    watchNativeDriver();
    return focusLifecycle.onCreate(node) || isModal(node) || instancesWithRef(node).length > 0;
  },
  onMount(node) {
    equipRefs(node);
    followModal(node);
    focusLifecycle.onMount(node);
  },
  onUpdate(node) {
    equipRefs(node);
    followModal(node);
    focusLifecycle.onUpdate(node);
  },
};
