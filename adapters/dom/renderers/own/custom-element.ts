/** How React DOM gives props to a custom element: as properties, listeners or attributes. */
import type { HostNode, Props } from 'furrow';
import { version } from 'react';

import { propOf, typeOf } from '../../events/event-types';
import { toText, words } from '../../html/words';
import { definitionFor, isCustomName } from '../../stand-in/custom-elements/definitions';
import { tryUpgrade } from '../../stand-in/custom-elements/lifecycle';
import { addListener, removeListener, type Callback } from '../../stand-in/events/listeners';
import { attributesOf, setAttribute } from '../../stand-in/model/attributes';
import { isName } from '../../stand-in/model/namespace';
import { asOneCall } from '../../stand-in/model/reactions';
import { NO_ATTRIBUTES } from '../../stand-in/model/script-nodes';
import { standInOf } from '../../stand-in/model/stand-in-of';
import { peek, stateOf } from '../../stand-in/model/state';

const IS_18 = version.startsWith('18.');

const REACTS_OWN = words(`children dangerouslySetInnerHTML innerHTML innerText ref style textContent
  suppressContentEditableWarning suppressHydrationWarning`);

function isReactHandler(prop: string): boolean {
  const known = prop.startsWith('on') ? propOf(typeOf(prop)) : undefined;
  return known !== undefined && (prop === known || prop === `${known}Capture`);
}

function attributeText(prop: string, value: unknown): string | null {
  if (value === null || ['undefined', 'function', 'symbol'].includes(typeof value)) return null;
  if (IS_18 || typeof value !== 'boolean') return toText(value);
  if (value) return '';
  return /^(aria|data)-/i.test(prop) ? 'false' : null;
}

/** React 19 takes a function under `onitem-pick` for a listener. Gives whether `value` is one. */
function listen(node: HostNode, prop: string, value: unknown, old: unknown): boolean {
  if (IS_18 || !prop.startsWith('on')) return false;
  const capture = prop.endsWith('Capture');
  const type = prop.slice(2, capture ? -'Capture'.length : undefined);
  if (typeof old === 'function') removeListener(node, type, old as Callback, capture);
  if (typeof value === 'function') addListener(node, type, value as Callback, capture);
  return typeof value === 'function';
}

function writeProps(node: HostNode, previous: Props): void {
  for (const prop in { ...previous, ...node.props }) {
    const [value, old] = [node.props[prop], previous[prop]];
    if (value === old || REACTS_OWN.has(prop) || isReactHandler(prop)) continue;
    if (listen(node, prop, value, old) || !writesItsProps(node)) continue;
    const element = standInOf(node);
    if (!IS_18 && prop in element) Object.assign(element, { [prop]: value });
    else if (isName(prop)) setAttribute(node, prop.toLowerCase(), attributeText(prop, value));
  }
}

/** Whether this is an upgraded custom element, whose attributes do not follow from its props. */
export function writesItsProps(node: HostNode): boolean {
  return node.flags === NO_ATTRIBUTES;
}

/** For an element that has just been made. */
export function createCustom(node: HostNode): void {
  const { is } = node.props;
  const isCustom = isCustomName(node.type);
  if (!isCustom && typeof is !== 'string') return;
  if (!isCustom) stateOf(node).is = is as string;
  else if (definitionFor(node)) node.flags = NO_ATTRIBUTES;
  asOneCall(() => tryUpgrade(node));
  if (isCustom) writeProps(node, {});
}

/** For an element that has new props. One that was upgraded since keeps the attributes that it had. */
export function updateCustom(node: HostNode, previous: Props): void {
  if (!isCustomName(node.type)) return;
  if (peek(node).custom && !writesItsProps(node)) {
    const { props } = node;
    node.props = previous;
    stateOf(node).attributes = attributesOf(node);
    Object.assign(node, { props, flags: NO_ATTRIBUTES });
  }
  writeProps(node, previous);
}
