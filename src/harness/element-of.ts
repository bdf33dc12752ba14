import { misuse } from '../environment/call-site';
import { adapterOf } from '../tree/adapter-of';
import { outerNode } from '../tree/as-written';
import type { Handle } from '../tree/subject';
import type { TestNode } from '../tree/test-node';

const elements = new WeakMap<TestNode, Handle>();

/** A new handle that stands for whichever node `locate` gives at the time. */
export function createElementHandle(locate: () => TestNode): Handle {
  const adapter = adapterOf(locate());
  if (!adapter) throw misuse('This node has no `Element`: no adapter rendered it.');
  return new adapter.Element(locate);
}

/** The one `Element` of a node. */
export function elementOf(given: TestNode): Handle {
  const node = outerNode(given);
  let element = elements.get(node);
  if (!element) elements.set(node, (element = createElementHandle(() => node)));
  return element;
}
