import fc from 'fast-check';

type Any = any;

/** An argument: a plain value, or `{ node }` for one of the page's nodes by its number. */
type Argument = string | number | boolean | null | { node: number };

/** `member` is read, called if `args` is a list, or else set. A dot leads into a member. */
export interface Step {
  on: number | 'document' | 'iterator' | 'walker';
  member: string;
  args?: Argument[];
  value?: Argument;
}

const TAGS = ['div', 'p', 'a', 'input', 'button', 'span', 'form', 'my-tag'];
const NODE_COUNT = TAGS.length + 5;

const of = fc.constantFrom;
const index = fc.nat(NODE_COUNT - 1);
const element = fc.nat(TAGS.length - 1);
const text = fc.integer({ min: TAGS.length, max: TAGS.length + 2 });
const node = fc.record({ node: index });
const word = of('', 'a', 'b c', 'É', ' 1 ');
const item = fc.oneof(node, word);
const name = of('id', 'class', 'title', 'Data-X', 'name', 'hidden', '1bad');
const offset = fc.nat(2);

type On = fc.Arbitrary<Step['on']>;
const split = (members: string) => of(...members.trim().split(/\s+/));
const read = (on: On, members: string) => fc.record({ on, member: split(members) });
const call = (on: On, members: string, ...args: fc.Arbitrary<Argument>[]) =>
  fc.record({ on, member: split(members), args: fc.tuple(...args) });
const set = (on: On, members: string, value: fc.Arbitrary<Argument>) =>
  fc.record({ on, member: split(members), value });
const tag = (wanted: string) => of(TAGS.indexOf(wanted));

export const calls: Record<string, fc.Arbitrary<Step>> & { trees: fc.Arbitrary<Step> } = {
  trees: fc.oneof(
    { weight: 4, arbitrary: call(index, 'appendChild', node) },
    call(index, 'insertBefore replaceChild', node, node),
    call(index, 'removeChild contains isEqualNode', node),
    call(element, 'append prepend replaceChildren before after replaceWith', item, item),
    call(
      element,
      'insertAdjacentElement',
      split('beforeBegin afterbegin beforeend afterend up'),
      fc.record({ node: element }),
    ),
    call(fc.oneof(element, text), 'remove'),
    call(index, 'cloneNode', fc.boolean()),
    set(index, 'textContent', word),
    read(
      index,
      `childNodes children childElementCount firstChild lastElementChild nextSibling nodeName nodeType
      nodeValue previousElementSibling parentElement parentNode isConnected textContent ownerDocument`,
    ),
  ),
  texts: fc.oneof(
    set(text, 'data nodeValue', word),
    call(text, 'appendData', word),
    call(text, 'insertData', offset, word),
    call(text, 'deleteData substringData', offset, offset),
    call(text, 'splitText', offset),
  ),
  attributes: fc.oneof(
    call(element, 'setAttribute', name, word),
    call(
      element,
      'getAttribute hasAttribute removeAttribute toggleAttribute attributes.getNamedItem',
      name,
    ),
    call(element, 'getAttributeNames hasAttributes'),
    call(element, 'classList.add classList.remove classList.toggle', of('a', 'b')),
    call(element, 'getElementsByClassName getElementsByTagName', of('a', 'b')),
    set(element, 'id className title role ariaLabel dataset.someKey hidden draggable', word),
    read(
      element,
      'attributes attributes.id id className role ariaLabel dataset.x hidden draggable',
    ),
  ),
  links: fc.oneof(
    set(
      tag('a'),
      'href',
      of('/a?b=1#c', 'https://u:p@example.com:81/é', 'mailto:a@b.c', '', 'http://'),
    ),
    set(tag('a'), 'hash search target', of('', 'x')),
    read(
      tag('a'),
      'href hash host hostname origin pathname port protocol search target text username',
    ),
  ),
  fields: fc.oneof(
    set(tag('input'), 'value defaultValue min max name', of('', '1', '12', 'ab')),
    call(tag('input'), 'setSelectionRange', offset, offset),
    call(tag('input'), 'setRangeText', word, of(0), offset, split('select start end preserve')),
    read(tag('input'), 'value defaultValue min form labels'),
    read(tag('form'), 'elements length elements.ab'),
  ),
  focus: fc.oneof(
    call(fc.oneof(tag('input'), tag('button')), 'focus focus blur'),
    read(of('document'), 'activeElement'),
  ),
  walkers: fc.oneof(
    call(
      of('walker'),
      'nextNode previousNode firstChild lastChild nextSibling previousSibling parentNode',
    ),
    call(of('iterator'), 'nextNode nextNode previousNode'),
  ),
};

function createNodes({ document }: typeof window): Any[] {
  return [
    ...TAGS.map((each) => document.createElement(each)),
    document.createTextNode('one'),
    document.createTextNode('two'),
    document.createComment('note'),
    document.createDocumentFragment(),
    document.createElementNS('http://www.w3.org/2000/svg', 'clipPath'),
  ];
}

/** Runs the steps on fresh nodes, and gives each step with its result and the mutations that it made. */
export function run(page: typeof window, steps: Step[]): unknown[] {
  const { document } = page;
  const nodes = createNodes(page);
  const root = document.body.appendChild(document.createElement('main'));
  root.append(nodes[0], nodes[3], nodes[8], nodes[4]);
  nodes[0].append(nodes[1], nodes[2], nodes[10]);
  nodes[1].append(nodes[9], nodes[5]);

  const verdicts: Record<string, number> = { P: 3, A: 2, FORM: 3 };
  const filter = (each: Node) => verdicts[each.nodeName] ?? 1;
  const owners: Any = {
    ...Object.fromEntries(nodes.entries()),
    document,
    walker: document.createTreeWalker(root, 0x5, filter),
    iterator: document.createNodeIterator(root, 0x85, { acceptNode: filter }),
  };
  const observer = new page.MutationObserver(() => {});
  const all = {
    subtree: true,
    childList: true,
    attributeOldValue: true,
    characterDataOldValue: true,
  };
  for (const each of [root, ...nodes]) observer.observe(each, all);

  const show = (value: Any): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (nodes.includes(value)) return `node ${nodes.indexOf(value)}`;
    if (value === document || value === document.body || value === root) return value.nodeName;
    if (value.nodeType) return [value.nodeName, value.outerHTML ?? value.textContent];
    return Array.from(value, show);
  };
  const given = (value: Argument) =>
    typeof value === 'object' && value ? nodes[value.node] : value;
  const perform = ({ on, member, args, value }: Step) => {
    const path = member.split('.');
    const key = path.pop()!;
    const owner = path.reduce((each, part) => each[part], owners[on]);
    if (args) return key in owner ? show(owner[key](...args.map(given))) : 'no such method';
    return value === undefined ? show(owner[key]) : void (owner[key] = given(value));
  };

  const log = steps.map((step) => {
    let result;
    try {
      result = perform(step);
    } catch (error) {
      result = (error as Error).name;
    }
    const mutations = observer
      .takeRecords()
      // jsdom also reports the insertion of an empty fragment.
      .filter(
        (each) => each.type !== 'childList' || each.addedNodes.length + each.removedNodes.length,
      )
      .map((each) =>
        show([
          each.type,
          each.target,
          each.addedNodes,
          each.removedNodes,
          each.attributeName,
          each.oldValue,
        ]),
      );
    return JSON.stringify([step, result, mutations]);
  });
  observer.disconnect();
  root.remove();
  return [...log, root.outerHTML, ...nodes.map((each) => each.outerHTML ?? each.textContent)];
}
