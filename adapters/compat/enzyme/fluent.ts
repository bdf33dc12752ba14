/** The half of `elementOf` that needs the rest of Furrow. It is built as a file of its own. */
import { NODE } from '#core';
import { elementOf, type TestNode } from 'furrow';

import { elementOfPageNode, type DomElement } from '../../dom/internal';

/** The `Element` in a container whose fiber is one of `pair`. */
export function elementOfFiber(container: object, pair: unknown[]): DomElement | undefined {
  const stack: (TestNode | string)[] = [elementOfPageNode(container)[NODE]];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (typeof node === 'string') continue;
    if (node._fiber && pair.includes(node._fiber)) return elementOf(node) as DomElement;
    for (const child of node.children) stack.push(child);
  }
  return undefined;
}
