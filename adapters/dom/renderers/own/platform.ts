/** Furrow's own renderer: what React DOM would do to a node, done to a stand-in. */
import { adoptForeignWork, isHandle, Outlet } from '#core';
import type { Adapter, HostNode, Props } from 'furrow';

import { focus } from '../../events/emit';
import { inputType } from '../../html/input-type';
import { words } from '../../html/words';
import { findElement, isStandIn, setCurrentPage, type PagePlatform } from '../../page';
import { closeRivals, joinGroup } from '../../stand-in/events/details-group';
import { teachFormData } from '../../stand-in/events/form-data';
import { queueToggle } from '../../stand-in/events/toggle';
import { summarizeProps } from '../../stand-in/model/attribute-summary';
import { changeProps, overwriteAttributes } from '../../stand-in/model/attributes';
import { isChecked, setChecked } from '../../stand-in/model/checked';
import { createCustom, updateCustom, writesItsProps } from './custom-element';
import { resetAfterAction, runFormAction } from './form-action';
import { onMissingChild } from './moved-nodes';
import { outsidePortalHost } from './outside-portal';
import { ownDocumentHost, twinOf, updateOwnDocuments } from './own-document';
import { mountControl, restoreControl, track, updateControl } from './controls';
import { standInOf } from '../../stand-in/model/stand-in-of';
import { peek } from '../../stand-in/model/state';
import { overwriteStyle } from '../../stand-in/model/style';
import { FragmentRef } from './fragment-ref';
import { standInPage } from '../../stand-in/page';
import { joinReactDom } from './bridge';
import { hoist, isHoisted, writeHoistedText } from './head';
import { writeInnerHtml } from './inner-html';
import { checkElement } from './refusals';
import { rewriteTextChild } from './text-child';
import { lendElementClass } from './lend-element-class';

const CONTROLS = words('button input select textarea');

function attach(container: HostNode): HostNode {
  joinReactDom('render');
  // With a document, a library may render a root of its own with React DOM.
  if ('document' in globalThis) adoptForeignWork();
  setCurrentPage(standInPage);
  if (!(container instanceof Outlet)) standInPage.body.insert(container);
  return standInPage.body;
}

function isCheckedRadio(node: HostNode): boolean {
  return inputType(node) === 'radio' && isChecked(node);
}

function onCreate(node: HostNode): boolean {
  checkElement(node, true);
  summarizeProps(node);
  createCustom(node);
  writeInnerHtml(node);
  if (node.type === 'form') {
    teachFormData();
    lendElementClass();
  }
  const isOpen = node.type === 'details' && !!node.props['open'];
  if (isOpen) queueToggle(node);
  if (!CONTROLS.has(node.type)) return isOpen;
  mountControl(node);
  return !!node.props['autoFocus'] || isCheckedRadio(node);
}

function onMount(node: HostNode): void {
  if (node.type === 'details') return joinGroup(node);
  // Only now can it see the rest of its group.
  if (isCheckedRadio(node)) setChecked(node, true);
  if (node.props['autoFocus']) focus(node);
}

/** A click or a script may have changed `open` already, and the prop only follows. */
function isToggledByProp(details: HostNode, previous: Props): boolean {
  const { open } = details.props;
  const written = peek(details).attributes?.get('open');
  const wasOpen = written === undefined ? !!previous['open'] : written !== null;
  return open !== previous['open'] && !!open !== wasOpen;
}

function onUpdate(node: HostNode, previous: Props): void {
  checkElement(node, false);
  const isToggled = node.type === 'details' && isToggledByProp(node, previous);
  if (isToggled) queueToggle(node);
  updateCustom(node, previous);
  changeProps(node, previous, () => {
    if (!writesItsProps(node)) {
      summarizeProps(node);
      overwriteAttributes(node, previous);
    }
    overwriteStyle(node, previous);
  });
  if (isToggled) closeRivals(node);
  writeInnerHtml(node, previous);
  rewriteTextChild(node, previous);
  if (peek(node).isHoisted) writeHoistedText(node, previous);
  if (node.state || node.type === 'select') updateControl(node, previous);
}

export const ownPlatform: Omit<PagePlatform, 'page'> & Pick<Adapter, 'attach'> = {
  renderer: {
    restoreControl(node) {
      restoreControl(node);
      track(node);
    },
    runFormAction,
  },
  attach,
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
  onMissingChild,
  isHoisted,
  hoist,
  onActionReset: resetAfterAction,
};

joinReactDom('load');
