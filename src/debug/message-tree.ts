/** The tree at the end of an error message. */
import { getConfig } from '../config';
import { isBrief } from '../environment/brief';
import { clip, VALUE_LIMIT } from '../environment/clip';
import type { HostNode } from '../renderer/host-node';
import type { TestNode } from '../tree/test-node';
import { tellingProps } from './telling-props';
import { printHosts, printTree } from './tree-printer';

/** Joins a message's first line and, unless it is to be brief, the paragraphs that explain it. */
export function withDetails(summary: string, details: () => (string | undefined)[]): string {
  if (isBrief()) return summary;
  // A tree keeps to the limit by itself. Any paragraph may quote a text of the user's.
  const limit = getConfig().printLimit + 2 * VALUE_LIMIT;
  return [summary, ...details()].flatMap((each) => (each ? clip(each, limit) : [])).join('\n\n');
}

export function componentsForMessage(node: TestNode): string {
  return (
    printTree(node, { mapProps: tellingProps }, getConfig().printLimit) || '(nothing is rendered)'
  );
}

/** Handlers and styles are seldom why a query missed, and would crowd out what is. */
const NOISE = /^(on[A-Z]|style$)/;

export function hostsForMessage(hosts: readonly HostNode[]): string {
  const options = { excludeProps: NOISE, mapProps: tellingProps };
  return printHosts(hosts, options, getConfig().printLimit) || '(nothing is rendered)';
}
