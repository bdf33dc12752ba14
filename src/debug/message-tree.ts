/** The tree at the end of an error message. */
import { getConfig } from '../config';
import { isBrief } from '../environment/brief';
import { clip, VALUE_LIMIT } from '../environment/clip';
import type { HostNode, Props } from '../renderer/host-node';
import { adapterOf } from '../tree/adapter-of';
import type { TestNode } from '../tree/test-node';
import { hidingStyle } from './hiding-style';
import { tellingProps } from './telling-props';
import { marksOf, printHosts, printTree } from './tree-printer';

/** Joins a message's first line and, unless it is to be brief, the paragraphs that explain it. */
export function withDetails(summary: string, details: () => (string | undefined)[]): string {
  if (isBrief()) return summary;
  // A tree keeps to the limit by itself. Any paragraph may quote a text of the user's.
  const limit = getConfig().printLimit + 2 * VALUE_LIMIT;
  return [summary, ...details()].flatMap((each) => (each ? clip(each, limit) : [])).join('\n\n');
}

export function componentsForMessage(node: TestNode): string {
  return (
    printTree(node, { falsy: true, mapProps: tellingProps }, getConfig().printLimit) ||
    '(nothing is rendered)'
  );
}

/** Handlers, and styles that hide nothing, are seldom why a query missed, and would crowd out what is. */
export function hostsForMessage(hosts: readonly HostNode[]): string {
  const options = { falsy: true, excludeProps: /^on[A-Z]/, mapProps: tellingProps };
  const marks = (node: HostNode): Props => ({
    ...marksOf(node),
    style: hidingStyle(styleOf(node)),
  });
  return printHosts(hosts, options, getConfig().printLimit, marks) || '(nothing is rendered)';
}

/** A script or an animation may have changed the style since React set it. */
function styleOf(node: HostNode): unknown {
  const { attribute, styles } = adapterOf(node)?.inspect ?? {};
  if (attribute) return attribute(node, 'style');
  const { style } = node.props;
  return style && styles ? styles(node, {}).actual : style;
}
