import fc from 'fast-check';

import type { Action, Scene } from './program';

/** A name can be defined only once, so each program has names of its own on each page. */
const programCounts = new Map<object, number>();

const KINDS = ['plain', 'busy', 'broken', 'button'] as const;

const of = fc.constantFrom;
const kind = of(...KINDS);
const node = fc.nat(7);

export function setUp({ page, nodes, log }: Scene): object {
  const count = (programCounts.get(page) ?? 0) + 1;
  programCounts.set(page, count);
  const nameOf = (each: string) => `x-${each}-${count}`;
  const logging = (Base: typeof HTMLElement) =>
    class extends Base {
      static observedAttributes = ['title', 'class'];
      constructor() {
        super();
        log('constructor', this, this.isConnected, this.getAttributeNames());
      }
      connectedCallback() {
        log('connected', this, this.isConnected, this.childNodes);
      }
      disconnectedCallback() {
        log('disconnected', this, this.isConnected);
      }
      adoptedCallback(...documents: Document[]) {
        log('adopted', this, ...documents);
      }
      attributeChangedCallback(...args: unknown[]) {
        log('attribute', this, ...args);
      }
    };
  const classes = {
    plain: logging(page.HTMLElement),
    busy: class extends logging(page.HTMLElement) {
      root = this.attachShadow({ mode: 'open' });
      override connectedCallback() {
        this.root.innerHTML = `<${nameOf('plain')} title="inner"></${nameOf('plain')}>`;
        this.title = 'busy';
        super.connectedCallback();
      }
    },
    broken: class extends logging(page.HTMLElement) {
      constructor() {
        super();
        throw new RangeError('Broken');
      }
    },
    button: logging(page.HTMLButtonElement),
  };
  const create = (each: string) =>
    each === 'button'
      ? page.document.createElement('button', { is: nameOf(each) })
      : page.document.createElement(nameOf(each));
  nodes.push(...[...KINDS, 'plain', 'plain', 'busy'].map(create), page.document.createElement('p'));
  page.document.body.append(nodes[0], nodes[3], nodes[7]);
  nodes[0].append(nodes[1], nodes[2]);
  return { nameOf, classes, create, other: page.document.implementation.createHTMLDocument() };
}

const define: Action = [
  [kind],
  ({ page, nameOf, classes }, each) =>
    page.customElements.define(
      nameOf(each),
      classes[each],
      each === 'button' ? { extends: each } : {},
    ),
];

export const actions: Record<string, Action> = {
  define,
  defineToo: define,
  create: [[kind, node], ({ nodes, create }, each, at) => (nodes[at] = create(each))],
  construct: [[kind], ({ classes }, each) => new classes[each]().outerHTML],
  connect: [[node], ({ nodes, page }, at) => page.document.body.appendChild(nodes[at])],
  insert: [[node, node], ({ nodes }, to, at) => nodes[to].appendChild(nodes[at])],
  several: [
    [of('append', 'replaceChildren', 'after', 'replaceWith'), node, node],
    ({ nodes }, method, first, second) => nodes[7][method](nodes[first % 7], nodes[second % 7]),
  ],
  remove: [[node], ({ nodes }, at) => nodes[at].remove()],
  empty: [[node], ({ nodes }, at) => (nodes[at].textContent = '')],
  adopt: [
    [node],
    ({ nodes, other, page }, at) => page.document.adoptNode(other.body.appendChild(nodes[at])),
  ],
  set: [
    [node, of('title', 'class', 'id'), of('a', 'b', null)],
    ({ nodes }, at, name, value) =>
      value ? nodes[at].setAttribute(name, value) : nodes[at].removeAttribute(name),
  ],
  parse: [
    [node, kind],
    ({ nodes, nameOf }, at, each) => {
      const tag = nameOf(each);
      nodes[at].innerHTML =
        `<${tag} title="t"><button is="${nameOf('button')}"></button></${tag}>` +
        `<template><${tag}></${tag}></template>`;
    },
  ],
  clone: [[node], ({ nodes }, at) => nodes[at].cloneNode(true).outerHTML],
  upgrade: [[node], ({ nodes, page }, at) => page.customElements.upgrade(nodes[at])],
  // jsdom gives them to an element whose constructor has failed, too.
  internals: [
    [node],
    ({ nodes, classes }, at) =>
      nodes[at] instanceof classes.broken || nodes[at].attachInternals().shadowRoot,
  ],
  classOf: [
    [node],
    ({ nodes, classes }, at) => KINDS.map((each) => nodes[at] instanceof classes[each]),
  ],
};
