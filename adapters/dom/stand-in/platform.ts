/** What React DOM would do to a node, done to a stand-in. */
import {
  isHandle,
  onCleanup,
  type Adapter,
  type HostChild,
  type HostNode,
  type Props,
} from 'furrow';

import { focus } from '../events/emit';
import { inputType } from '../html/input-type';
import { words } from '../html/words';
import { findElement, isStandIn, setCurrentPage, type PagePlatform } from '../page';
import { teachFormData } from './events/form-data';
import { resetAfterAction } from './events/submit';
import { summarizeProps } from './model/attribute-summary';
import { overwriteAttributes } from './model/attributes';
import { isChecked, setChecked } from './model/checked';
import { outsidePortalHost } from './model/outside-portal';
import { mountControl, updateControl } from './model/react-controls';
import { skeleton } from './model/skeleton';
import { createStandInsWith, standInOf } from './model/stand-in-of';
import { overwriteStyle } from './model/style';
import { classFor } from './nodes/classes';
import { FragmentRef } from './nodes/fragment-ref';
import { StandInText } from './nodes/node';
import { standInPage } from './page';
import { joinReactDom } from './react-dom-bridge';
import { explain } from './window/explain';
import { lendElementClass } from './window/lend-element-class';
import { createWindow } from './window/window';

const CONTROLS = words('button input select textarea');

let isJoined = false;

function attach(container: HostNode): HostNode {
  if (!isJoined) {
    isJoined = true;
    onCleanup(() => (isJoined = false));
    joinReactDom();
  }
  setCurrentPage(standInPage);
  skeleton.body.insert(container);
  return skeleton.body;
}

function isCheckedRadio(node: HostNode): boolean {
  return inputType(node) === 'radio' && isChecked(node);
}

function onCreate(node: HostNode): boolean {
  summarizeProps(node);
  if (node.type === 'form') {
    teachFormData();
    lendElementClass();
  }
  if (!CONTROLS.has(node.type)) return false;
  mountControl(node);
  return !!node.props['autoFocus'] || isCheckedRadio(node);
}

function onMount(node: HostNode): void {
  // Only now can it see the rest of its group.
  if (isCheckedRadio(node)) setChecked(node, true);
  if (node.props['autoFocus']) focus(node);
}

function onUpdate(node: HostNode, previous: Props): void {
  summarizeProps(node);
  if (!node.state && node.type !== 'select') return;
  overwriteAttributes(node, previous);
  overwriteStyle(node, previous);
  updateControl(node, previous);
}

function createStandIn(node: HostChild): object {
  if (node.isText) return new StandInText(node);
  return node === skeleton.window ? createWindow() : new (classFor(node.type))(node);
}

export const standInPlatform: PagePlatform & Pick<Adapter, 'attach' | 'explain'> = {
  page: standInPage,
  attach,
  explain,
  getRef: standInOf,
  getFragmentRef: (children) => new FragmentRef(children),
  onFragmentChild: FragmentRef.follow,
  getPortalHost: (target) =>
    (isStandIn(target) || isHandle(target) ? findElement(target) : null) ??
    outsidePortalHost(target),
  onCreate,
  onMount,
  onUpdate,
  onActionReset: resetAfterAction,
};

createStandInsWith(createStandIn);
