import type { HostChild, HostNode, Props } from '../renderer/host-node';
import { adapterOf } from '../tree/adapter-of';
import { explainingOverflow } from '../renderer/too-deep';
import { innerNode, writtenName, writtenRef } from '../tree/as-written';
import { TestNode } from '../tree/test-node';
import { isExcluded, type DebugOptions } from './debug-options';
import { hidingStyle } from './hiding-style';
import { INDENT, openTag } from './layout';
import { tellingProps } from './telling-props';
import { ValuePrinter } from './value-printer';

/** How to read one kind of tree. */
interface TreeReader<Node> {
  name(node: Node): string;
  props(node: Node, printer: ValuePrinter): string[];
  children(node: Node): (Node | string)[];
  /** Whether the node's children are printed in its place. */
  isSkipped(node: Node, options: DebugOptions): boolean;
}

const components: TreeReader<TestNode> = {
  name: writtenName,
  props: (node, printer) => printer.props(node.props, node.key, writtenRef(node)),
  children: (node) => innerNode(node).children,
  isSkipped: ({ nodeType }, { hostElements = true, reactElements = true }) =>
    !nodeType || !(nodeType === 'host-component' ? hostElements : reactElements),
};

/** What tells one host element from another in a message. */
export function marksOf(node: HostNode): Props {
  return (!node.fiber && adapterOf(node)?.inspect.attributes?.(node)) || node.props;
}

const hosts = (marks: typeof marksOf): TreeReader<HostNode> => ({
  name: (node) => node.type,
  props: (node, printer) => printer.props(marks(node)),
  children: (node) => node.children.map((child: HostChild) => (child.isText ? child.text : child)),
  isSkipped: (node) => node.type === '',
});

function print<Node extends object>(
  reader: TreeReader<Node>,
  roots: readonly Node[],
  options: DebugOptions,
  limit: number,
): string {
  const printer = new ValuePrinter({ ...options, limit });
  const lines: string[] = [];
  let length = 0;

  const write = (line: string): void => {
    lines.push(line);
    length += line.length + 1;
  };

  const shown = (nodes: readonly (Node | string)[], into: (Node | string)[] = []): typeof into => {
    for (const node of nodes) {
      if (typeof node === 'string') into.push(node);
      else if (reader.isSkipped(node, options)) shown(reader.children(node), into);
      else if (!isExcluded(reader.name(node), options.excludeComponents)) into.push(node);
    }
    return into;
  };

  const visit = (node: Node | string, margin: string): void => {
    if (length > limit) return;
    if (typeof node === 'string') return write(margin + node);

    printer.column = margin.length;
    const name = reader.name(node);
    const props = reader.props(node, printer);
    const children = options.children === false ? [] : shown(reader.children(node));
    const tag = openTag(name, props, margin, children.length === 0);
    if (children.length === 0) return write(tag);
    if (props.length === 0 && children.every((child) => typeof child === 'string')) {
      return write(`${tag}${children.join('')}</${name}>`);
    }

    write(tag);
    for (const child of children) visit(child, margin + INDENT);
    write(`${margin}</${name}>`);
  };

  explainingOverflow(() => shown(roots).forEach((root) => visit(root, '')));
  const text = lines.join('\n');
  if (text.length <= limit) return text;
  const kept = text.slice(0, limit).replace(/[\uD800-\uDBFF]$/, '');
  return `${kept}\n… cut at ${limit} characters. \`configure({ printLimit })\` shows more.`;
}

/** A node and what is inside it, components included, as JSX. Snapshots store this text. */
export function printTree(node: TestNode, options: DebugOptions = {}, limit = Infinity): string {
  return print(components, [node], options, limit);
}

/** Host elements alone, as a user meets them, for the message of a failed query. */
export function printHosts(
  nodes: readonly HostNode[],
  options: DebugOptions,
  limit: number,
  marks = marksOf,
): string {
  return print(hosts(marks), nodes, options, limit);
}

const TAG_LENGTH = 160;

/** An element's opening tag, for naming it in a message. */
export function printTag(element: HostNode | TestNode): string {
  const node = 'isText' in element ? TestNode.of(element) : element;
  if (node.host?.type === '') return "the root's container";
  if (!node.nodeType) return `<${writtenName(node)} />`;

  const options = { children: false, falsy: true, maxLength: 3, excludeProps: /^(on[A-Z]|ref$)/ };
  const lineWith = (mapProps: (props: Props) => Props): string =>
    (node.host && !node.host.fiber
      ? printHosts([node.host], { ...options, mapProps }, Infinity)
      : printTree(node, { ...options, mapProps }, 4 * TAG_LENGTH)
    ).replace(/\s*\n\s*/g, ' ');
  const whole = lineWith(tellingProps);
  // An ID or a label names an element better than its style does.
  const line = whole.length > TAG_LENGTH ? lineWith(withoutObjects) : whole;
  return line.length > TAG_LENGTH ? `${line.slice(0, TAG_LENGTH - 10)}… />` : line;
}

function withoutObjects(props: Props): Props {
  const plain = Object.entries(props).filter(([, value]) => typeof value !== 'object');
  return tellingProps({ style: hidingStyle(props['style']), ...Object.fromEntries(plain) });
}

/** Chai prints a value's keys in place of any text that is longer than this. */
const SHORT_LENGTH = 39;

/** An element's tag for a headline, cut after the last prop that fits. */
export function shortTag(node: TestNode): string {
  const tag = printTag(node);
  if (tag.length <= SHORT_LENGTH) return tag;
  const start = tag.slice(0, SHORT_LENGTH - 3);
  const [whole] = /^.*["}](?= )|^[^ ]*(?= )/.exec(start) ?? [start.slice(0, -1)];
  return `${whole} …>`;
}
