/** The DOM's classes, such as `HTMLInputElement`, for `instanceof` and for patching a prototype. */
import { sharedState } from '#core';
import type { HostNode } from 'furrow';

import { listInterfaces } from '../../html/list';
import { toText, words } from '../../html/words';
import { checkCalls } from '../checks/check-calls';
import { withoutConstructor } from '../checks/refusal';
import { SIGNATURES } from '../checks/signatures';
import { StandInInternals } from '../custom-elements/internals';
import { StandInRegistry } from '../custom-elements/registry';
import { setAttribute } from '../model/attributes';
import { createElement } from '../model/namespace';
import { standInOf } from '../model/stand-in-of';
import { StandInAttribute } from '../nodes/attribute-nodes';
import { NODE_CLASSES } from '../nodes/classes';
import { StandInStringMap } from '../nodes/dataset';
import { StandInRect } from '../nodes/layout';
import { named } from '../nodes/members';
import { StandInMutationObserver } from '../nodes/mutation-observer';
import { PageEventTarget } from '../nodes/target';
import { StandInTokenList } from '../nodes/token-list';
import { StandInDomParser } from '../parsing/dom-parser';
import { StandInRange } from '../selection/range';
import { StandInSelection } from '../selection/selection';
import { StyleDeclaration } from '../styles/declaration-view';
import { SHEET_CLASSES } from '../styles/object-model';
import { StandInNodeIterator } from '../traversal/node-iterator';
import { NODE_FILTER } from '../traversal/traverser';
import { StandInTreeWalker } from '../traversal/tree-walker';
import { SessionHistory } from './history';
import { MemoryStorage } from './storage';

function elementWith(tag: string, attributes: Record<string, unknown>): HostNode {
  const node = createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) setAttribute(node, name, toText(value));
  }
  return node;
}

/** `new Image()` and its kin: each makes an element, and shares the prototype of its class. */
const FACTORIES = {
  Audio: function (src?: string): object {
    return standInOf(elementWith('audio', { preload: 'auto', src }));
  },
  Image: function (width?: number, height?: number): object {
    return standInOf(elementWith('img', { width, height }));
  },
  Option: function (text = '', value?: string, isDefault = false, selected = false): object {
    const option = standInOf(
      elementWith('option', { value, selected: isDefault ? '' : undefined }),
    );
    return Object.assign(option, { textContent: text, selected });
  },
};

for (const [name, factory] of Object.entries(FACTORIES)) {
  factory.prototype = NODE_CLASSES[`HTML${name}Element`]?.prototype;
}

const OTHER_CLASSES = {
  ...SHEET_CLASSES,
  Attr: StandInAttribute,
  CSSStyleDeclaration: StyleDeclaration,
  CustomElementRegistry: StandInRegistry,
  DOMParser: StandInDomParser,
  DOMRect: class extends StandInRect {},
  DOMRectReadOnly: StandInRect,
  DOMStringMap: StandInStringMap,
  DOMTokenList: StandInTokenList,
  ElementInternals: StandInInternals,
  EventTarget: PageEventTarget,
  History: SessionHistory,
  MutationObserver: StandInMutationObserver,
  NodeIterator: StandInNodeIterator,
  Range: StandInRange,
  Selection: StandInSelection,
  Storage: MemoryStorage,
  TreeWalker: StandInTreeWalker,
};

for (const [name, Class] of Object.entries(OTHER_CLASSES)) named(name, Class);

const CLASSES: Record<string, { prototype: object }> = { ...NODE_CLASSES, ...OTHER_CLASSES };
for (const [name, signatures] of Object.entries(SIGNATURES)) {
  checkCalls(name, CLASSES[name] as { prototype: object }, signatures);
}

/** Only the page makes these. */
const UNCONSTRUCTED = words(
  'Attr DOMStringMap DOMTokenList History NodeIterator Selection Storage TreeWalker',
);

/** Those of the first copy of Furrow to load, which also makes every stand-in. */
const interfaces = sharedState('dom.interfaces', () => ({
  ...Object.fromEntries(
    Object.entries(CLASSES).map(([name, Class]) => [
      name,
      UNCONSTRUCTED.has(name) ? withoutConstructor(Class) : Class,
    ]),
  ),
  ...FACTORIES,
  ...listInterfaces(),
  NodeFilter: NODE_FILTER,
}));

export function nodeInterfaces(): Record<string, object> {
  return interfaces;
}
