/** An element's `attributes`: live views, each the same object for as long as the element lives. */
import type { HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { attributeNames, getAttribute, setAttribute } from '../model/attributes';
import { isHtml } from '../model/namespace';
import { standInOf } from '../model/stand-in-of';
import { liveList } from './live-list';
import { keep } from './members';

const NAMESPACES: Record<string, string | undefined> = {
  xlink: 'http://www.w3.org/1999/xlink',
  xml: 'http://www.w3.org/XML/1998/namespace',
  xmlns: 'http://www.w3.org/2000/xmlns/',
};

/** The name with the prefix that stands for a namespace, as in `xlink:href`. */
export function qualifiedName(namespace: string | null, name: string): string {
  const prefix = Object.keys(NAMESPACES).find((each) => NAMESPACES[each] === namespace);
  return prefix && prefix !== name && !name.includes(':') ? `${prefix}:${name}` : name;
}

export class StandInAttribute {
  readonly nodeType = 2;
  readonly specified = true;
  readonly #node: HostNode;
  #last: string;

  constructor(
    node: HostNode,
    readonly name: string,
  ) {
    this.#node = node;
    this.#last = getAttribute(node, name.toLowerCase()) ?? '';
  }

  /** One that has been removed keeps its value. */
  get value(): string {
    return (this.#last = getAttribute(this.#node, this.name.toLowerCase()) ?? this.#last);
  }

  set value(value: string) {
    setAttribute(this.#node, this.name, String(value));
  }

  get nodeName(): string {
    return this.name;
  }

  get nodeValue(): string {
    return this.value;
  }

  get textContent(): string {
    return this.value;
  }

  get namespaceURI(): string | null {
    return (!isHtml(this.#node) && NAMESPACES[this.name.replace(/:.*/, '')]) || null;
  }

  get localName(): string {
    return this.namespaceURI ? this.name.replace(/.*:/, '') : this.name;
  }

  get ownerElement(): HTMLElement | null {
    return hasAttribute(this.#node, this.name.toLowerCase()) ? standInOf(this.#node) : null;
  }
}

export function attributeNode(node: HostNode, name: string): StandInAttribute | null {
  if (!hasAttribute(node, name.toLowerCase())) return null;
  const spelled = isHtml(node) ? name.toLowerCase() : name;
  return keep(node, `@${spelled}`, () => new StandInAttribute(node, spelled));
}

export function attributeMapOf(node: HostNode): StandInAttribute[] {
  const getNamedItem = (name: string): StandInAttribute | null => attributeNode(node, name);
  return liveList('NamedNodeMap', {
    read: () => attributeNames(node).flatMap((name) => getNamedItem(name) ?? []),
    named: (name) => (name in Array.prototype ? null : getNamedItem(name)),
    members: {
      getNamedItem,
      setNamedItem: ({ name, value }: Attr) => setAttribute(node, name, value),
      removeNamedItem: (name: string) => setAttribute(node, name, null),
    },
  });
}
