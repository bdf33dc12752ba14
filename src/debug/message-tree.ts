/** The tree at the end of an error message. */
import { getConfig } from '../config';
import { isBrief } from '../environment/brief';
import type { HostNode } from '../renderer/host-node';
import type { TestNode } from '../tree/test-node';
import { tellingProps } from './telling-props';
import { printHosts, printTree } from './tree-printer';

/** Joins a message's first line and, unless it is to be brief, the paragraphs that explain it. */
export function withDetails(summary: string, details: () => (string | undefined)[]): string {
  return isBrief() ? summary : [summary, ...details()].filter(Boolean).join('\n\n');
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
