/** Prints nodes as Jest's snapshots do, less the nodes that a filter leaves out. */
import type * as PrettyFormat from 'pretty-format-30';

/** The options of `pretty-format`. Its own types are not among the package's dependencies. */
export interface FormatOptions {
  highlight?: boolean;
  indent?: number;
  maxDepth?: number;
  min?: boolean;
  [other: string]: unknown;
}

export interface PrettyDOMOptions extends FormatOptions {
  /** Whether to print a node. By default, comments and `defaultIgnore` are left out. */
  filterNode?: (node: Node) => boolean;
}

const NodeType = { Element: 1, Comment: 8 };

/** @internal */
export function library(): typeof PrettyFormat {
  // Required late: a test that passes prints nothing.
  return require('pretty-format-30') as typeof PrettyFormat;
}

function filteringPlugin(isShown: (node: Node) => boolean): PrettyFormat.NewPlugin {
  const { DOMElement } = library().plugins;
  return {
    test: DOMElement.test,
    serialize(node: Element & Text, ...rest) {
      const { nodeType } = node;
      const own =
        nodeType === NodeType.Element
          ? { tagName: node.tagName, attributes: node.attributes }
          : { data: node.data };
      const childNodes = Array.from(node.childNodes).filter((child) => isShown(child));
      return DOMElement.serialize({ nodeType, ...own, childNodes }, ...rest);
    },
  };
}

export function printMarkup(
  given: Element | Document,
  ignored: string,
  maxLength = Number(process.env['DEBUG_PRINT_LIMIT'] || 7000),
  { filterNode, ...options }: PrettyDOMOptions = {},
): string {
  if (maxLength === 0) return '';
  const element =
    typeof given === 'object' && 'documentElement' in given ? given.documentElement : given;
  if (typeof element !== 'object' || !('outerHTML' in element)) {
    const found =
      typeof element === 'object' ? (element as object).constructor.name : typeof element;
    throw new TypeError(`Expected an element or document but got ${found}`);
  }

  const isWorthShowing = (node: Node): boolean =>
    node.nodeType === NodeType.Element
      ? !(node as Element).matches(ignored)
      : node.nodeType !== NodeType.Comment;
  const { format, plugins } = library();
  const text = format(element, {
    plugins: [filteringPlugin(filterNode ?? isWorthShowing), plugins.DOMCollection],
    printFunctionName: false,
    highlight: process.env['COLORS'] !== 'false',
    ...options,
  });
  return element.outerHTML.length > maxLength ? `${text.slice(0, maxLength)}...` : text;
}
