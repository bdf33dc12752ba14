/** An element's `attributes`: live views, each the same object for as long as the element lives. */
import type { HostNode } from 'furrow';

import { hasAttribute } from '../../html/attributes';
import { PREFIXES } from '../checks/names';
import { asText, refusal, soleArgument } from '../checks/refusal';
import { attributeNames, getAttribute, setAttribute } from '../model/attributes';
import { isHtml } from '../model/namespace';
import { standInOf } from '../model/stand-in-of';
import { liveList } from './live-list';
import { keep } from './members';

export function absentAttribute(): Error {
  return refusal('NotFoundError', 'Tried to remove an attribute that was not present');
}

/** The name with the prefix that stands for a namespace, as in `xlink:href`. */
export function qualifiedName(namespace: string | null, name: string): string {
  const prefix = Object.keys(PREFIXES).find((each) => PREFIXES[each] === namespace);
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
    for (const key of Object.keys(this)) Object.defineProperty(this, key, { writable: false });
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

  set nodeValue(value: string | null) {
    this.value = value ?? '';
  }

  get textContent(): string {
    return this.value;
  }

  set textContent(value: string | null) {
    this.nodeValue = value;
  }

  get namespaceURI(): string | null {
    return (!isHtml(this.#node) && PREFIXES[this.name.replace(/:.*/, '')]) || null;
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
  const named = (name: string): StandInAttribute | null => attributeNode(node, name);
  const asked = (method: string, args: unknown[]): StandInAttribute | null =>
    named(asText(soleArgument('NamedNodeMap', method, args)));
  return liveList('NamedNodeMap', {
    read: () => attributeNames(node).flatMap((name) => named(name) ?? []),
    named: (name) => (name in Array.prototype ? null : named(name)),
    members: {
      getNamedItem: (...args: unknown[]) => asked('getNamedItem', args),
      setNamedItem(attribute: unknown): void {
        if (!(attribute instanceof StandInAttribute)) {
          const problem = "parameter 1 is not of type 'Attr'.";
          throw refusal(
            'TypeError',
            `Failed to execute 'setNamedItem' on 'NamedNodeMap': ${problem}`,
          );
        }
        const owner = attribute.ownerElement;
        if (owner && owner !== standInOf(node)) {
          throw refusal('InUseAttributeError', 'The attribute is in use.');
        }
        setAttribute(node, attribute.name, attribute.value);
      },
      removeNamedItem(...args: unknown[]): StandInAttribute {
        const attribute = asked('removeNamedItem', args);
        if (!attribute) throw absentAttribute();
        setAttribute(node, attribute.name, null);
        return attribute;
      },
    },
  });
}
