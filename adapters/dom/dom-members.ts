/** The members of a DOM node that an `Element` has too. Where those give nodes, these give elements. */
import { elementOf, misuse, NODE, printTag, topHosts, type Handle } from 'furrow';

import { listOf, standInOf, isStandIn } from './stand-in/stand-in-of';

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;

function names<Line extends string>(...lines: Line[]): Words<Line>[] {
  return lines.join(' ').split(' ') as Words<Line>[];
}

// `nodeType` is left out: with it, test runners would print and compare an element as a DOM node.
const VALUES = names(
  'tagName localName id className title role textContent innerText innerHTML outerHTML',
  'isConnected hidden attributes classList dataset style tabIndex childElementCount value',
  'defaultValue valueAsNumber checked indeterminate files disabled readOnly required multiple',
  'placeholder maxLength selectionStart selectionEnd selectionDirection selectedIndex selected',
  'validity validationMessage href src alt open text scrollTop scrollLeft',
  'scrollHeight scrollWidth clientHeight clientWidth offsetHeight offsetWidth nodeName',
);

const METHODS = names(
  'getAttribute getAttributeNames hasAttribute matches focus blur click select',
  'setSelectionRange reset checkValidity reportValidity getBoundingClientRect addEventListener',
  'removeEventListener dispatchEvent setAttribute removeAttribute hasChildNodes scrollIntoView',
  'scrollTo',
);

const RELATIVES = names(
  'parentElement parentNode firstElementChild lastElementChild form firstChild lastChild',
  'nextSibling previousSibling nextElementSibling previousElementSibling',
);

const LISTS = names('childNodes elements labels options selectedOptions rows cells');

const NODE_METHODS = names(
  'closest compareDocumentPosition contains getElementsByClassName getElementsByTagName',
  'querySelector querySelectorAll requestSubmit',
);

type AnyNode = HTMLInputElement &
  Pick<HTMLAnchorElement, 'href'> &
  Pick<HTMLDetailsElement, 'open'> &
  Pick<HTMLFormElement, 'reset'> &
  Pick<HTMLOptionElement, 'selected' | 'text'> &
  Pick<HTMLSelectElement, 'selectedIndex'>;

export interface DomMembers<Self>
  extends
    Pick<AnyNode, (typeof VALUES)[number] | (typeof METHODS)[number]>,
    Readonly<Record<(typeof RELATIVES)[number], Self | null>>,
    Readonly<Record<(typeof LISTS)[number], Self[]>> {
  closest(selector: string): Self | null;
  compareDocumentPosition(other: Handle | Node): number;
  getElementsByClassName(names: string): Self[];
  getElementsByTagName(tag: string): Self[];
  contains(other: Handle | Node | null): boolean;
  querySelector(selector: string): Self | null;
  querySelectorAll(selector: string): Self[];
  requestSubmit(submitter?: Handle | null): void;
}

/** The stand-in of an element. A component stands for the first host element that it renders. */
export function domNodeOf(element: Handle): HTMLElement | null {
  return standInOf(topHosts(element[NODE])[0]);
}

function toElements(value: unknown): unknown {
  if (isStandIn(value) && NODE in value) return elementOf((value as Handle)[NODE]);
  return Array.isArray(value) && value.some(isStandIn) ? listOf(value.map(toElements)) : value;
}

function forwardMethod(name: string): (this: Handle, ...args: unknown[]) => unknown {
  return function (...args) {
    const node = domNodeOf(this);
    // Under a spy, this is the original, and the node's own member is that spy.
    const owner = node && Object.hasOwn(this, name) ? Reflect.getPrototypeOf(node) : node;
    const method: unknown = owner && Reflect.get(owner, name);
    if (typeof method === 'function') return toElements(Reflect.apply(method, node, args));
    const reason = node ? 'it has no such method' : 'it renders no host element';
    throw misuse(`Cannot call \`${name}\` on ${printTag(this[NODE])}: ${reason}.`);
  };
}

export function defineDomMembers(prototype: Handle): void {
  for (const name of [...METHODS, ...NODE_METHODS]) {
    Object.defineProperty(prototype, name, {
      value: forwardMethod(name),
      configurable: true,
      writable: true,
    });
  }
  for (const name of [...VALUES, ...RELATIVES, ...LISTS]) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Handle) {
        return toElements(Reflect.get(domNodeOf(this) ?? {}, name));
      },
      set(this: Handle, value: unknown) {
        Reflect.set(domNodeOf(this) ?? {}, name, value);
      },
    });
  }
}

/** What a test defines on an element, such as a spy or a measure, its component must find on the ref. */
export const SHARE_WITH_NODE: ProxyHandler<Handle> = {
  defineProperty(element, key, descriptor) {
    Reflect.defineProperty(domNodeOf(element) ?? {}, key, { ...descriptor, configurable: true });
    return Reflect.defineProperty(element, key, descriptor);
  },
  deleteProperty(element, key) {
    if (Object.hasOwn(element, key)) Reflect.deleteProperty(domNodeOf(element) ?? {}, key);
    return Reflect.deleteProperty(element, key);
  },
};
