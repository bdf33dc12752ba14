/** The members of a DOM node that an `Element` has too. Where those give nodes, these give elements. */
import { isHandle, NODE, topHosts } from '#core';
import { batch, elementOf, type Handle, misuse, printTag, TestNode } from 'furrow';

import { define } from './events/event-classes';
import { listOf } from './html/list';
import { domNodeOf, findElement, findHost, isStandIn } from './page';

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

/** The methods that send events. What those lead to is rendered before they return. */
const ACTIONS: string[] = names(
  'focus blur click reset checkValidity reportValidity dispatchEvent requestSubmit',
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

/** The page's node for an element. A component stands for the first host element that it renders. */
export function nodeBehind(element: Handle): HTMLElement | null {
  return domNodeOf(topHosts(element[NODE])[0]);
}

function isNodeList(value: unknown): value is ArrayLike<unknown> {
  if (Array.isArray(value)) return value.some(findHost);
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return /(NodeList|Collection)$/.test(kind);
}

function toElements(value: unknown): unknown {
  // First, since happy-dom's collections throw when they are asked for a symbol.
  if (isNodeList(value)) return listOf(Array.from(value, toElements));
  const node = findElement(value);
  return node ? elementOf(TestNode.of(node)) : value;
}

function toDomNode(value: unknown): unknown {
  return isHandle(value) ? (nodeBehind(value) ?? value) : value;
}

/**
 * A spy on an element stands on its node too, and calls the original with either as `this`. The
 * node's own member is then that spy, so the real one is looked up on its prototype.
 */
function reach(self: Handle, name: string) {
  const isNode = isStandIn(self) || !isHandle(self);
  const node: object | null = isNode ? self : nodeBehind(self);
  const owner = node && Object.hasOwn(self, name) ? Reflect.getPrototypeOf(node) : node;
  return { node, owner: owner ?? {}, give: isNode ? (value: unknown) => value : toElements };
}

function forwardMethod(name: string): (this: Handle, ...args: unknown[]) => unknown {
  return function (...args) {
    const { node, owner, give } = reach(this, name);
    const method: unknown = Reflect.get(owner, name);
    if (typeof method === 'function') {
      const call = (): unknown => Reflect.apply(method, node, args.map(toDomNode));
      return give(ACTIONS.includes(name) ? batch(call) : call());
    }
    const reason = node ? 'it has no such method' : 'it renders no host element';
    const subject = isHandle(this) ? printTag(this[NODE]) : 'this node';
    throw misuse(`Cannot call \`${name}\` on ${subject}: ${reason}.`);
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
        const { node, owner, give } = reach(this, name);
        return give(Reflect.get(owner, name, node));
      },
      set(this: Handle, value: unknown) {
        const { node, owner } = reach(this, name);
        // A real node's measures are read-only, and there is no layout to give it any.
        const isRefused = !Reflect.set(owner, name, value, node);
        if (node && isRefused && /(Height|Width)$/.test(name)) define(node, name, value);
      },
    });
  }
}

/** What a test defines on an element, such as a spy or a measure, its component must find on the ref. */
export const SHARE_WITH_NODE: ProxyHandler<Handle> = {
  defineProperty(element, key, descriptor) {
    Reflect.defineProperty(nodeBehind(element) ?? {}, key, { ...descriptor, configurable: true });
    return Reflect.defineProperty(element, key, descriptor);
  },
  deleteProperty(element, key) {
    if (Object.hasOwn(element, key)) Reflect.deleteProperty(nodeBehind(element) ?? {}, key);
    return Reflect.deleteProperty(element, key);
  },
};

/** happy-dom's `select` and `form` throw when they are asked for a symbol that they lack. */
function ownsSymbol(node: object, key: PropertyKey): boolean {
  try {
    return Object.hasOwn(node, key);
  } catch {
    return false;
  }
}

function stateHolder(element: Handle, key: string | symbol): object {
  const node = typeof key === 'symbol' && !(key in element) ? nodeBehind(element) : null;
  return node && ownsSymbol(node, key) ? node : element;
}

/**
 * jsdom and happy-dom know a node by the state that it keeps under symbols. An element shows those
 * of its node, so that `getComputedStyle(element)` and `document.body.contains(element)` take it.
 */
export const PASS_FOR_NODE: ProxyHandler<Handle> = {
  ...SHARE_WITH_NODE,
  get: (element, key, receiver): unknown => Reflect.get(stateHolder(element, key), key, receiver),
  getOwnPropertyDescriptor(element, key) {
    const found = Reflect.getOwnPropertyDescriptor(stateHolder(element, key), key);
    return found && (Object.hasOwn(element, key) ? found : { ...found, configurable: true });
  },
};
