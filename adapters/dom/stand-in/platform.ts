/** What React DOM would do to a node, done to a stand-in. */
import { adoptForeignWork, adviseOnFailure, isHandle, Outlet } from '#core';
import type { Adapter, HostChild, HostNode, Props } from 'furrow';

import { focus } from '../events/emit';
import { inputType } from '../html/input-type';
import { words } from '../html/words';
import { findElement, isStandIn, setCurrentPage, type PagePlatform } from '../page';
import { teachFormData } from './events/form-data';
import { resetAfterAction } from './events/submit';
import { summarizeProps } from './model/attribute-summary';
import { changeProps, overwriteAttributes } from './model/attributes';
import { isChecked, setChecked } from './model/checked';
import { noteChild, noteText } from './model/mutations';
import { outsidePortalHost } from './model/outside-portal';
import { ownDocumentHost, twinOf, updateOwnDocuments } from './model/own-document';
import { mountControl, updateControl } from './model/react-controls';
import { skeleton } from './model/skeleton';
import { createStandInsWith, standInOf } from './model/stand-in-of';
import { peek } from './model/state';
import { overwriteStyle } from './model/style';
import { createNodeStandIn } from './nodes/classes';
import { FragmentRef } from './nodes/fragment-ref';
import { followTemplatePatch } from './nodes/patched-template';
import { StandInTarget } from './nodes/target';
import { standInPage } from './page';
import { joinReactDom } from './react-dom/bridge';
import { hoist, isHoisted, writeHoistedText } from './react-dom/head';
import { writeInnerHtml } from './react-dom/inner-html';
import { checkElement } from './react-dom/refusals';
import { rewriteTextChild } from './react-dom/text-child';
import { noteTreeChange } from './styles/sheets';
import { explain } from './window/explain';
import { lendElementClass } from './window/lend-element-class';
import { watchForMisses } from './window/missing-members';
import { createWindow } from './window/window';

const CONTROLS = words('button input select textarea');

function attach(container: HostNode): HostNode {
  joinReactDom();
  // With a document, a library may render a root of its own with React DOM.
  if ('document' in globalThis) adoptForeignWork();
  setCurrentPage(standInPage);
  if (!(container instanceof Outlet)) skeleton.body.insert(container);
  return skeleton.body;
}

function isCheckedRadio(node: HostNode): boolean {
  return inputType(node) === 'radio' && isChecked(node);
}

function onCreate(node: HostNode): boolean {
  checkElement(node, true);
  summarizeProps(node);
  writeInnerHtml(node);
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
  checkElement(node, false);
  changeProps(node, previous, () => {
    summarizeProps(node);
    overwriteAttributes(node, previous);
    overwriteStyle(node, previous);
  });
  writeInnerHtml(node, previous);
  rewriteTextChild(node, previous);
  if (peek(node).isHoisted) writeHoistedText(node, previous);
  if (node.state || node.type === 'select') updateControl(node, previous);
}

function createStandIn(node: HostChild): object {
  return node === skeleton.window ? createWindow() : createNodeStandIn(node);
}

export const standInPlatform: PagePlatform & Pick<Adapter, 'attach' | 'explain'> = {
  page: standInPage,
  attach,
  explain,
  getRef: (node) => twinOf(node) ?? standInOf(node),
  getFragmentRef: (children) => new FragmentRef(children),
  onFragmentChild: FragmentRef.follow,
  getPortalHost: (target) =>
    (isStandIn(target) || isHandle(target) ? findElement(target) : null) ??
    ownDocumentHost(target) ??
    outsidePortalHost(target),
  onCommit: updateOwnDocuments,
  onCreate,
  onMount,
  onUpdate,
  onChildChange(parent, child, previous, next) {
    noteTreeChange(parent, child, 'place');
    noteChild(parent, child, previous, next);
    if (parent.type === 'template') followTemplatePatch(parent, child);
  },
  onTextChange(node, old) {
    if (node.parent) noteTreeChange(node.parent, node, 'text');
    noteText(node, old);
  },
  isHoisted,
  hoist,
  onActionReset: resetAfterAction,
};

createStandInsWith(createStandIn);
watchForMisses(StandInTarget.prototype);
adviseOnFailure('dom', explain);
joinReactDom();
