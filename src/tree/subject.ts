/** Turns what a test passes as "the element" into a node, or says what is wrong with it. */
import { isValidElement } from 'react';

import { errorAtCallSite, misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { sharedState } from '../environment/shared-state';
import { isThenable } from '../environment/thenable';
import { isGuest } from '../renderer/foreign-guest';
import { foreignHost } from '../renderer/foreign-nodes';
import type { HostNode } from '../renderer/host-node';
import { walkHosts } from '../renderer/host-walk';
import { writtenName } from './as-written';
import { topHosts } from './host-bridge';
import { NODE, TestNode } from './test-node';

/** Anything that stands for a node: an `Element`, a `TestNode`, or what a platform gives a ref. */
export interface Handle {
  readonly [NODE]: TestNode;
}

/** Marks a render result, and gives the node that holds its whole tree. */
export const CONTAINER: unique symbol = Symbol.for('furrow.container');

export function isHandle(value: unknown): value is Handle {
  return typeof value === 'object' && value !== null && NODE in value;
}

function holdsRoot(host: HostNode): boolean {
  let isFound = false;
  walkHosts(host, (child) => !(isFound ||= !child.isText && child.type === ''));
  return isFound;
}

const claim = sharedState('subjects', () => ({ takesPageNodes: true }));

/** For the rest of the file, the runner prints and compares the nodes of a page, as markup. */
export function leavePageNodesToRunner(): void {
  claim.takesPageNodes = false;
}

/**
 * The node of a value that is Furrow's to print and to match: a handle, or a real node that Furrow
 * has rendered or rendered into. Any other real node may be another library's.
 */
export function ownNodeOf(value: unknown): TestNode | undefined {
  if (!claim.takesPageNodes && isPageNode(value)) return undefined;
  if (isHandle(value)) return value[NODE];
  const host = foreignHost(value);
  if (!host || host.isText || isGuest(host.platform)) return undefined;
  return host.fiber || holdsRoot(host) ? TestNode.of(host) : undefined;
}

/** Whether this is a node of a web page, real or not, as against one of Furrow's handles on it. */
export function isPageNode(value: unknown): boolean {
  const mayBe = typeof value === 'object' && value !== null && 'nodeType' in value;
  return mayBe && typeof value.nodeType === 'number' && 'ownerDocument' in value;
}

export function isResult(value: unknown): value is { readonly [CONTAINER]: TestNode } {
  return typeof value === 'object' && value !== null && CONTAINER in value;
}

const MISTAKES: [test: (value: unknown) => boolean, cure: string, found?: string][] = [
  [isResult, 'Pass its `root`.', 'a render result'],
  [isValidElement, 'Render it first, and pass the `root` of the result.', 'JSX'],
  [isThenable, 'Put `await` before the `findBy…` or `…AndWait` call.'],
  [Array.isArray, 'Pick one item, or use `findOne` or `getBy…`.'],
  [(value) => value === null, 'A `queryBy…` call gives null for no match; `getBy…` says why.'],
];

/** The node that `subject` stands for. The error for anything else names `caller`. */
export function nodeOf(subject: unknown, caller: string): TestNode {
  if (isHandle(subject)) return subject[NODE];
  const host = foreignHost(subject);
  if (host && !host.isText) return TestNode.of(host);

  const [, cure = 'Pass what `root`, `findOne` or a query gives.', found = describeValue(subject)] =
    MISTAKES.find(([test]) => test(subject)) ?? [];
  const message = `\`${caller}\` expects a Furrow element, but got ${found}. ${cure}`;
  throw misuse(message);
}

/** Throws if the node is no longer in the tree. `attempt` completes "Cannot …". */
export function checkMounted(node: TestNode, attempt: string): void {
  if (node.isMounted) return;
  throw errorAtCallSite(
    `Cannot ${attempt} <${writtenName(node)}>: it is unmounted. ` +
      'Find the element again after the update that removed or replaced it.',
  );
}

/** The mounted host node for an action to work on. A component stands for the first that it renders. */
export function targetOf(subject: unknown, caller: string): HostNode {
  const node = nodeOf(subject, caller);
  checkMounted(node, `use \`${caller}\` on`);

  const [host] = topHosts(node);
  if (host) return host;
  throw errorAtCallSite(
    `\`${caller}\` needs a host element, but <${writtenName(node)}> renders none.`,
  );
}
