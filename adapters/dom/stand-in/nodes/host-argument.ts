import { describeValue, misuse, type HostChild } from 'furrow';

import { findHost, pageOf } from '../../page';
import { asText } from '../checks/refusal';
import { adopted, documentOf } from '../model/documents';
import { insert } from '../model/insertion';
import { asFirstStep } from '../model/reactions';
import { createNode, createText, skeleton } from '../model/skeleton';

/** The host node of what a script passed to a stand-in. A node of a real document will not do. */
export function hostArgument(value: unknown, caller: string): HostChild {
  const host = findHost(value);
  if (host && pageOf(host).document === skeleton.document) return host;
  throw misuse(`\`${caller}\` expects one of Furrow's nodes, but got ${describeValue(value)}.`);
}

/** The nodes and texts that a script passed to `append` or its kin: the one, or a fragment of them. */
export function joinedArguments(items: readonly unknown[]): HostChild {
  const nodes = items.map((item) =>
    findHost(item) ? hostArgument(item, 'append') : createText(asText(item)),
  );
  if (nodes.length === 1) return nodes[0] as HostChild;
  const first = nodes.find((node) => !node.isText);
  const fragment = adopted(
    createNode('#document-fragment'),
    first ? documentOf(first) : skeleton.document,
  );
  asFirstStep(() => nodes.forEach((node) => insert(fragment, node, null)));
  return fragment;
}
