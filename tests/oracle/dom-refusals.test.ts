/** Under the preset, the stand-in page throws where jsdom does, and in its words. */
import 'furrow/compat/rtl/jest';

import fc from 'fast-check';
import { mockDocument } from 'furrow/dom';
import { JSDOM, VirtualConsole } from 'jsdom';

import { errorOf, membersOf, OWNERS, sceneOf, VALUES, type Call } from './dom-calls/bad-calls';

mockDocument();
const options = { url: 'http://localhost/', virtualConsole: new VirtualConsole() };
const oracle = new JSDOM('<!doctype html>', options).window as unknown as typeof window;
const seed = Number(process.env['FUZZ_SEED'] ?? 3);

const names = Object.keys(VALUES);
const value = fc.constantFrom(...names);
const setting = value.filter((name) => name !== 'symbol');
const several = fc.array(value, { minLength: 2, maxLength: 4 });
const common = membersOf(oracle, 'element');

/** Two log, for a `length` of -1 jsdom makes four billion options, and an inert page has no address. */
const UNCALLED = /^(submit|requestSubmit|length|location)$/;

/** A table's parts cannot be set here, and only some of jsdom's methods refuse the selector `-1`. */
const UNCOMPARED = /\.(caption|tHead|tFoot)=|querySelector(All)?\(-1/;

/** Where only the error's name is jsdom's. */
const REWORDED =
  /symbol|[sS]elector|\.(matches|closest|attachShadow|attachInternals|currentNode|body)\b|^options\.(add|item)|\.setNamedItem/;

function callsOf(owner: string): Call[] {
  const ours = OWNERS[owner]!(sceneOf(window));
  return [...membersOf(oracle, owner)].flatMap(([member, isMethod], index): Call[] => {
    const isRepeat = owner.startsWith('<') && common.has(member);
    if (isRepeat || UNCALLED.test(member) || !(member in ours)) return [];
    const sample = <Value>(kind: fc.Arbitrary<Value>, numRuns: number) =>
      fc.sample(kind, { seed: seed + index, numRuns });
    if (!isMethod) return sample(setting, 3).map((each) => ({ owner, member, value: each }));
    const lists = [[], ...sample(value, 4).map((each) => [each]), ...sample(several, 6)];
    return lists.map((args) => ({ owner, member, args }));
  });
}

test.each(Object.keys(OWNERS))('%s refuses the arguments and values that jsdom does', (owner) => {
  const calls = callsOf(owner);
  const differences = calls.flatMap((call) => {
    const [got, wanted] = [errorOf(window, call), errorOf(oracle, call)];
    const text = `${owner}.${call.member}${call.args ? `(${call.args.join()})` : `=${call.value}`}`;
    const part = (error?: string) => (REWORDED.test(text) ? error?.split(':')[0] : error);
    return UNCOMPARED.test(text) || part(got) === part(wanted)
      ? []
      : [`${text}: ${got} | on jsdom: ${wanted}`];
  });
  expect(calls.length).toBeGreaterThan(0);
  expect(differences).toEqual([]);
});

type Script = (scene: ReturnType<typeof sceneOf>) => unknown;

function outcomeOf(page: typeof window, script: Script): unknown {
  try {
    return script(sceneOf(page));
  } catch (error) {
    return (error as Error).name;
  }
}

function expectAgreement(script: Script): void {
  expect(outcomeOf(window, script)).toEqual(outcomeOf(oracle, script));
}

const SELECTORS = String.raw`#42 .1a 1p #:r1: #a:b #-1 #_1 #«r1» #\31\ a .--a # . p..b a/b .w-1/2
  .w-1\/2 .md:flex .md\:flex p{ @a p! #a$ #a@b #a=b & p<i >p p> p, p>>a *|p * [a=1] [a=-1] [a=b.c]
  [a=/x] [a=#b] [a=] [a=""] [a!=b] [a=b[0]] [a="b[0]"] [a='"'] [a="1"i] [a~=b] [a=é] [xlink\:href] p:foo
  p:visible p:first p:contains(a) p::foo p::before p:before p:hover p:not(#1) p:not([a],.b) p:has(>i)
  :nth-child(x) :nth-child(2) :nth-child(2n+1) :nth-last-of-type(-n+3) :scope>p :root p:lang(en)`;

test.each([
  ...SELECTORS.split(/(?<!\\)\s+/),
  '',
  ' ',
  '[a=b c]',
  'div #1',
  'p > #1',
  'p .1a',
  'p, #1',
  '[object Object]',
])('the selector %j is taken or refused as on jsdom', (selector) =>
  expectAgreement(({ document }) => document.querySelectorAll(selector).length),
);

const LISTS: Record<string, Script> = {
  querySelectorAll: ({ document }) => document.querySelectorAll('p, i'),
  childNodes: ({ find }) => find('p').childNodes,
  children: ({ find }) => find('p').children,
  getElementsByTagName: ({ document }) => document.getElementsByTagName('i'),
  getElementsByName: ({ document }) => document.getElementsByName('x'),
  attributes: ({ find }) => find('p').attributes,
  classList: ({ find }) => find('p').classList,
  elements: ({ find }) => find('form').elements,
  options: ({ find }) => find('select').options,
  selectedOptions: ({ find }) => find('select').selectedOptions,
  labels: ({ find }) => find('input').labels,
  rows: ({ find }) => find('table').rows,
  files: ({ make }) => make('input', 'file').files,
  styleSheets: ({ document }) => document.styleSheets,
};

test.each(Object.entries(LISTS))('%s is the list that it is on jsdom', (_, read) => {
  expectAgreement((scene) => {
    const list = read(scene) as ArrayLike<unknown> & Iterable<unknown>;
    const describe = () => [list.length, [...list].length, 0 in list, typeof list[0]];
    const before = describe();
    for (const node of scene.document.querySelectorAll('i, input, option, tr')) node.remove();
    return {
      before,
      after: describe(),
      kind: [Object.prototype.toString.call(list), list.constructor.name, Array.isArray(list)],
      classes: ['NodeList', 'HTMLCollection', 'FileList'].map(
        (name) => list instanceof scene.page[name],
      ),
      methods: ['map', 'filter', 'forEach', 'keys', 'item', 'at'].filter((name) => name in list),
    };
  });
});

const SOUND: Record<string, Script> = {
  'options are cut by their length': ({ find }) => {
    find('select').options.length = 0;
    return find('select').innerHTML;
  },
  'rows and cells are added and deleted': ({ find }) => {
    const row = find('table').insertRow(0);
    const places = [row.insertCell().cellIndex, row.insertCell(0).cellIndex, row.rowIndex];
    row.deleteCell(-1);
    find('table').deleteRow(1);
    return [places, find('table').innerHTML];
  },
  'a script and a title have a text': ({ make }) =>
    ['script', 'title'].map((tag) => Object.assign(make(tag), { text: 'a' }).outerHTML),
  'a data list has options': ({ make }) =>
    Object.assign(make('datalist'), { innerHTML: '<option></option>' }).options.length,
  'media have their constants': ({ page, make }) => [
    page.HTMLMediaElement.HAVE_ENOUGH_DATA,
    make('video').NETWORK_LOADING,
  ],
  'a link has a list of relations': ({ make }) => {
    const link = Object.assign(make('a'), { rel: 'next' });
    link.relList.add('noopener');
    return [link.rel, link.relList.length];
  },
};

test.each(Object.entries(SOUND))('%s, as on jsdom', (_, script) => {
  expect(outcomeOf(window, script)).toEqual(script(sceneOf(oracle)));
});

const CLASSES = `Attr DOMTokenList Element FileList HTMLCollection HTMLDivElement History Node
  NodeList Selection Storage TreeWalker MutationObserver Event MouseEvent CustomEvent`;

test.each(CLASSES.split(/\s+/))('new %s() throws', (name) => {
  expect(outcomeOf(oracle, ({ page }) => new page[name]())).toBe('TypeError');
  expect(outcomeOf(window, ({ page }) => new page[name]())).toBe('TypeError');
});

const FAULTS: Record<string, Script> = {
  'a method without its node': ({ document }) => (0, document.querySelector)('p'),
  "an input's setter on a textarea": ({ page, make }) =>
    Reflect.set(page.HTMLInputElement.prototype, 'value', 'a', make('textarea')),
  'an event without a type': ({ document }) =>
    document.dispatchEvent(document.createEvent('Event')),
  'an event that is under way': ({ page, find, make }) => {
    let outcome;
    find('p').addEventListener('a', (event: Event) => {
      outcome = outcomeOf(page, () => make('b').dispatchEvent(event));
    });
    find('p').dispatchEvent(new page.Event('a'));
    return outcome;
  },
  'a second root': ({ document, make }) => document.append(make('p')),
  'a dashed key of a dataset': ({ find }) => (find('p').dataset['a-b'] = '1'),
  "another form's button": ({ find, make }) => find('form').requestSubmit(make('button')),
  'an array for files': ({ make }) => (make('input', 'file').files = []),
  'a write to a live list': ({ find }) => (find('p').childNodes[0] = null),
  'the style of a text': ({ page, find }) => page.getComputedStyle(find('p').firstChild),
};

test.each(Object.entries(FAULTS))('%s throws as on jsdom', (_, script) => {
  expect(outcomeOf(oracle, script)).toMatch(/Error$/);
  expectAgreement(script);
});
