/** Reads the YAML that `toMatchAriaSnapshot` is given. */
import type * as Yaml from 'yaml';

import { misuse } from '../environment/call-site';
import { normalizeText, PROPERTIES, type AriaNode, type PropertyName } from './aria-node';
import { parseKey, type Fail, type Key } from './template-key';

const MODES = ['contain', 'equal', 'deep-equal'] as const;
export type Mode = (typeof MODES)[number];

/** What a template asks of a node's content, or at its top, of some list of siblings. */
export interface Content {
  mode?: Mode;
  readonly properties: AriaNode['properties'];
  readonly children: Template[];
}

export interface NodeTemplate extends Key, Content {
  /** The key as it was written. */
  readonly key: string;
}

/** A string asks for a text, and an empty one for its node to hold none. */
export type Template = NodeTemplate | string;

/** A role that is not among `roles` is an error. Without them, any word is a role. */
export function parseTemplate(source: string, roles?: ReadonlySet<string>): Content {
  // Required late: most test files have no template, and Jest evaluates modules anew for each.
  return new Reader(require('yaml') as typeof Yaml, dedent(source), roles).read();
}

/** A template literal is indented with the test around it, perhaps by tabs, which YAML forbids. */
function dedent(source: string): string {
  const margin = /^[ \t]*(?=\S)/m.exec(source)?.[0] ?? '';
  const lines = source.split(/\r?\n/).map((line) => (line.trim() ? line : ''));
  return lines
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
    .join('\n');
}

class Reader {
  constructor(
    readonly yaml: typeof Yaml,
    readonly source: string,
    readonly roles: ReadonlySet<string> | undefined,
  ) {}

  read(): Content {
    // With this schema, `1.50` and `no` stay text.
    const options = { schema: 'failsafe', prettyErrors: false };
    const { contents, errors } = this.yaml.parseDocument(this.source, options);
    for (const { pos, message } of errors) {
      this.#failAt(pos[0])(
        `${message}. Put quotes around what holds \`: \` or starts with a sign.`,
      );
    }

    const top: Content = { properties: {}, children: [] };
    if (contents) this.#readList(contents, top);
    if (Object.keys(top.properties).length > 0) {
      this.#failAt(this.source.search(/^- \/(?!children)/m))('A property belongs below a node.');
    }
    if (top.children.length > 0 || (top.mode ?? 'contain') !== 'contain') return top;
    throw misuse(
      'The ARIA template is empty, so anything would match it. Start from what `ariaSnapshot()` gives.',
    );
  }

  #readList(list: Yaml.ParsedNode, into: Content): void {
    if (!this.yaml.isSeq(list)) return this.#failOn(list)('Each line must start with `- `.');
    for (const item of list.items) {
      if (!this.yaml.isMap(item)) this.#readNode(item, into);
      else for (const { key, value } of item.items) this.#readEntry(key, value, into);
    }
  }

  #readNode(keyNode: Yaml.ParsedNode, into: Content): NodeTemplate {
    const fail = this.#failOn(keyNode);
    const key = this.#textOf(keyNode) ?? fail('It must start with a role, such as `button`.');
    const node = { key, ...parseKey(key, fail), properties: {}, children: [] };
    if (this.roles && !this.roles.has(node.role)) {
      fail(
        `There is no role \`${node.role}\`. The roles are: ${[...this.roles].sort().join(', ')}.`,
      );
    }
    into.children.push(node);
    return node;
  }

  #readEntry(keyNode: Yaml.ParsedNode, value: Yaml.ParsedNode | null, into: Content): void {
    const fail: Fail = this.#failOn(keyNode);
    const key = this.#textOf(keyNode) ?? '';
    const text = (): string =>
      this.#textOf(value) ?? fail('Text must follow the colon. Quote one that starts with a sign.');

    const addText = ({ children }: Content): void => {
      children.push(normalizeText(text()) && text());
    };

    if (key === 'text') {
      addText(into);
      if (into.children.includes('') && !('role' in into)) {
        fail('An empty text belongs to a node, as in `- textbox: ""`.');
      }
    } else if (key === '/children') {
      into.mode =
        MODES.find((mode) => mode === text()) ?? fail(`It takes one of: ${MODES.join(', ')}.`);
    } else if (PROPERTIES.some((name) => key === `/${name}`)) {
      into.properties[key.slice(1) as PropertyName] = text();
    } else if (key.startsWith('/')) {
      fail(`The properties are: /children, /${PROPERTIES.join(', /')}.`);
    } else {
      const node = this.#readNode(keyNode, into);
      if (value && this.yaml.isCollection(value) && !value.flow) this.#readList(value, node);
      else addText(node);
    }
  }

  /** None for a list, a map, or nothing at all. */
  #textOf(node: Yaml.ParsedNode | null): string | undefined {
    const isText = this.yaml.isScalar(node) && (node.source !== '' || node.type !== 'PLAIN');
    return isText ? node.source : undefined;
  }

  #failOn(node: Yaml.ParsedNode): Fail {
    return this.#failAt(node.range[0]);
  }

  #failAt(offset: number): Fail {
    return (problem) => {
      const number = this.source.trimEnd().slice(0, offset).split('\n').length;
      const line = this.source.split('\n')[number - 1]?.trim();
      throw misuse(`The ARIA template is malformed at line ${number}:\n\n  ${line}\n\n${problem}`);
    };
  }
}
