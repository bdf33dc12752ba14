import type { DomElement } from '../../dom/internal';
import type * as Fluent from './fluent';
import { timing } from './mount/renderer';
import { fiberOfSnapshot } from './mount/tree';
import type { EnzymeNode } from './nodes';
import { containerAbove } from './private-fields';

interface Wrapper {
  length: number;
  getNodesInternal?(): EnzymeNode[];
}

function refuse(reason: string): never {
  throw new TypeError(
    `\`elementOf\` expects one element or component of a mounted wrapper, but ${reason}.`,
  );
}

/** The live `Element` of a mounted wrapper's one node, with the whole fluent API. */
export function elementOf(wrapper: { length: number }): DomElement {
  const nodes = (wrapper as Wrapper | null)?.getNodesInternal?.() ?? refuse('got no wrapper');
  if (nodes.length !== 1) refuse(`this one holds ${nodes.length}`);
  const fiber =
    fiberOfSnapshot.get(nodes[0] as EnzymeNode) ??
    refuse('this one is shallow, a text or a portal. Use `mount`');

  timing.catchUp();
  const container = containerAbove(fiber);
  // The rest of Furrow loads only now.
  const { elementOfFiber } = require('./enzyme-fluent.cjs') as typeof Fluent;
  const element = container && elementOfFiber(container, [fiber, fiber.alternate]);
  return element ?? refuse('its node is no longer in the tree. Call `update()`, and find it again');
}
