import { onCleanup, type Adapter, type HostChild, type HostNode, type Props } from 'furrow';

import { DomElement } from './element';
import { dispatch } from './events/dispatch';
import { focus } from './events/focus';
import { teachFormData } from './events/form-data';
import { resetAfterAction } from './events/submit';
import { inspector } from './inspector';
import { words } from './model/attribute-rules';
import { summarizeProps } from './model/attribute-summary';
import { overwriteAttributes } from './model/attributes';
import { isChecked, setChecked } from './model/checked';
import { inputType } from './model/input-type';
import { page, pagePlatform } from './model/page';
import { mountControl, updateControl } from './model/react-controls';
import { mirrorOf } from './model/real-dom';
import { overwriteStyle } from './model/style';
import { finders } from './queries/finders';
import { joinReactDom } from './react-dom-bridge';
import { classFor } from './stand-in/classes';
import { findElement } from './stand-in/find-host';
import { FragmentRef } from './stand-in/fragment-ref';
import { StandInText } from './stand-in/node';
import { createStandInsWith, standInOf } from './stand-in/stand-in-of';
import { explain } from './window/explain';
import { lendElementClass } from './window/lend-element-class';
import { teachRealWindow } from './window/real-window';
import { createWindow } from './window/window';

const CONTROLS = words('button input select textarea');

let isJoined = false;

function attach(container: HostNode): HostNode {
  if (!isJoined) {
    isJoined = true;
    onCleanup(() => (isJoined = false));
    joinReactDom();
  }
  teachRealWindow();
  page.body.insert(container);
  return page.body;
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
  return node === page.window ? createWindow() : new (classFor(node.type))(node);
}

export const adapter: Adapter = {
  name: 'DOM',
  Element: DomElement,
  dispatch,
  finders,
  inspect: inspector,
  attach,
  explain,
  getRef: standInOf,
  getFragmentRef: (children) => new FragmentRef(children),
  onFragmentChild: FragmentRef.follow,
  getPortalHost: (target) => findElement(target) ?? mirrorOf(target),
  onCreate,
  onMount,
  onUpdate,
  onActionReset: resetAfterAction,
};

Object.assign(pagePlatform, adapter);
createStandInsWith(createStandIn);
