/** How a matcher puts a question to the adapter of its subject. */
import type { Inspector } from '../adapter';
import { misuse } from '../environment/call-site';
import type { HostNode } from '../renderer/host-node';
import { adapterOf } from '../tree/adapter-of';
import { writtenName } from '../tree/as-written';
import { topHosts } from '../tree/host-bridge';
import type { TestNode } from '../tree/test-node';

type Question = Exclude<keyof Inspector, 'hiding' | 'ariaTree'>;
type Rest<Q extends Question> = Required<Inspector>[Q] extends (
  node: HostNode,
  ...rest: infer R
) => unknown
  ? R
  : never;
type Answer<Q extends Question> = ReturnType<Required<Inspector>[Q]>;

/** The node's host node. A component stands for the first that it renders. */
export function hostOf(node: TestNode): HostNode {
  const [host] = topHosts(node);
  if (host) return host;
  const problem = node.isMounted ? 'renders none' : 'is unmounted';
  throw misuse(`This matcher needs a host element, but <${writtenName(node)}> ${problem}.`);
}

/** Whether the adapter has a say. If not, as for any component, a matcher goes by the props. */
export function canAsk(node: TestNode, question: Question): boolean {
  return node.host !== null && adapterOf(node)?.inspect[question] !== undefined;
}

export function ask<Q extends Question>(node: TestNode, question: Q, ...rest: Rest<Q>): Answer<Q> {
  const adapter = adapterOf(node);
  const answer = adapter?.inspect[question];
  if (answer) return Reflect.apply(answer, undefined, [hostOf(node), ...rest]) as Answer<Q>;

  const platform = adapter ? `The ${adapter.name} adapter` : 'A root that has no adapter';
  throw misuse(
    `${platform} cannot answer \`${question}\` for an element, so this matcher does not apply. ` +
      'Check a prop with `toHaveProp` instead.',
  );
}
