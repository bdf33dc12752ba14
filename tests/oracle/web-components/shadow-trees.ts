import fc from 'fast-check';

import type { Action, Scene } from './program';

const TAGS = ['div', 'span', 'section', 'slot', 'slot', 'slot', 'slot', 'button', 'input', 'p'];
const [TEXT, ROOTS] = [TAGS.length, TAGS.length + 1];

const of = fc.constantFrom;
const element = fc.nat(TAGS.length - 1);
const slot = fc.integer({ min: 3, max: 6 });
const child = fc.nat(TEXT);
const parent = fc.oneof(element, fc.integer({ min: ROOTS, max: ROOTS + 2 }));
const name = of('', 'a', 'b');

export function setUp({ page: { document }, nodes, log }: Scene): void {
  nodes.push(...TAGS.map((tag) => document.createElement(tag)), document.createTextNode('text'));
  nodes.push(...['open', 'closed', 'open'].map((mode, at) => nodes[at].attachShadow({ mode })));
  document.body.append(nodes[0], nodes[2]);
  nodes[0].append(nodes[7], nodes[TEXT]);
  nodes[ROOTS].append(nodes[1], nodes[4]);
  nodes[1].append(nodes[3]);
  nodes[ROOTS + 1].append(nodes[5], nodes[8]);
  nodes[ROOTS + 2].append(nodes[6], nodes[9]);

  const hear = (event: FocusEvent) => {
    const { type, currentTarget, target, relatedTarget, eventPhase } = event;
    log(type, currentTarget, target, relatedTarget, eventPhase, event.composedPath());
  };
  for (const node of nodes.filter((each) => each.nodeType !== 3)) {
    for (const type of ['mouseover', 'slotchange']) node.addEventListener(type, hear);
    node.addEventListener('mouseover', hear, true);
  }
}

/** jsdom sends an event through the slot that a node was last in, although it has left it. */
function forgetOldSlots(nodes: object[]): void {
  const { implForWrapper } = require('jsdom/lib/jsdom/living/generated/utils');
  const { findSlot } = require('jsdom/lib/jsdom/living/helpers/shadow-dom');
  for (const inner of nodes.slice(0, ROOTS).map(implForWrapper)) {
    if (inner) inner._assignedSlot = findSlot(inner);
  }
}

const changing =
  (change: Action[1]): Action[1] =>
  (scene, ...args) => {
    change(scene, ...args);
    forgetOldSlots(scene.nodes);
  };

export const actions: Record<string, Action> = {
  append: [[parent, child], changing(({ nodes }, to, node) => nodes[to].append(nodes[node]))],
  prepend: [[parent, child], changing(({ nodes }, to, node) => nodes[to].prepend(nodes[node]))],
  remove: [[child], changing(({ nodes }, node) => nodes[node].remove())],
  name: [[slot, name], changing(({ nodes }, node, text) => (nodes[node].name = text))],
  slot: [[element, name], changing(({ nodes }, node, text) => (nodes[node].slot = text))],
  assigned: [
    [slot, of('assignedNodes', 'assignedElements'), fc.boolean()],
    ({ nodes }, node, method, flatten) => nodes[node][method]({ flatten }),
  ],
  read: [
    [fc.nat(ROOTS + 2)],
    ({ nodes }, at) => [
      ...'assignedSlot shadowRoot host mode isConnected parentNode ownerDocument innerHTML nodeName'
        .split(' ')
        .map((member) => nodes[at][member]),
      nodes[at].getRootNode(),
      nodes[at].getRootNode({ composed: true }),
      nodes[0].contains(nodes[at]),
    ],
  ],
  refused: [
    [of(0, 3, 7), of('open', 'ajar')],
    ({ nodes }, node, mode) => nodes[node].attachShadow({ mode }),
  ],
  clone: [[parent], ({ nodes }, node) => nodes[node].cloneNode(true).shadowRoot],
  dispatch: [
    [element, fc.option(element), fc.boolean(), fc.boolean()],
    ({ nodes, page }, at, other, bubbles, composed) => {
      const relatedTarget = nodes[other] ?? null;
      const event = new page.MouseEvent('mouseover', { bubbles, composed, relatedTarget });
      nodes[at].dispatchEvent(event);
      return [event.target, event.composedPath()];
    },
  ],
  focus: [
    [of(7, 8)],
    ({ nodes, page }, at) => {
      nodes[at].focus();
      const active = [page.document, ...nodes.slice(ROOTS)].map((each) => each.activeElement);
      nodes[at].blur();
      return active;
    },
  ],
};
