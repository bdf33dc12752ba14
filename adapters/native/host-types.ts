/** The host components that behave in a way of their own, under each name that they go by. */
import type { HostNode } from 'furrow';

type Typed = Pick<HostNode, 'type'>;

function named(...types: string[]): (node: Typed) => boolean {
  const names = new Set(types);
  return (node) => names.has(node.type);
}

// The Jest preset's name comes first. The others show where a test has unmocked the component.
export const isText = named('Text', 'RCTText', 'RCTVirtualText');
export const isTextInput = named(
  'TextInput',
  'RCTSinglelineTextInputView',
  'RCTMultilineTextInputView',
  'AndroidTextInput',
);
export const isImage = named('Image', 'RCTImageView');
export const isSwitch = named('RCTSwitch', 'AndroidSwitch');
export const isScrollView = named('RCTScrollView', 'AndroidHorizontalScrollView');
export const isModal = named('Modal', 'RCTModalHostView');
export const isRefreshControl = named(
  'RCTRefreshControl',
  'PullToRefreshView',
  'AndroidSwipeRefreshLayout',
);
