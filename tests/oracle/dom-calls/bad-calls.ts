/** Calls every method of a page, and sets every property, with whatever comes to hand. */
type Any = any;
type Page = typeof window;

const MARKUP = `<p id="a" class="b">one<i>two</i></p><form><input name="x"><button></button></form>
<select><option>1</option></select><table><tr><td></td></tr></table>`;

/** The nodes for one call. */
export function sceneOf(page: Page) {
  const { document } = page;
  // A call may have taken the body away.
  if (!document.body) document.documentElement.append(document.createElement('body'));
  document.body.innerHTML = MARKUP;
  page.getSelection()!.removeAllRanges();
  const find = (selector: string): Any => document.querySelector(selector);
  const make = (tag: string, type?: string): Any =>
    Object.assign(document.createElement(tag), type ? { type } : {});
  return { page: page as Any, document, find, make };
}

type Maker = (scene: ReturnType<typeof sceneOf>) => Any;

const TAGS = `a button canvas fieldset img li link meter ol option output progress tbody textarea video`;
const TYPES = 'tel email number date checkbox file';

export const OWNERS: Record<string, Maker> = {
  element: ({ find }) => find('p'),
  text: ({ find }) => find('p').firstChild,
  fragment: ({ document }) => document.createDocumentFragment(),
  document: ({ document }) => document.implementation.createHTMLDocument(''),
  range: ({ document }) => document.createRange(),
  selection: ({ page }) => page.getSelection(),
  classList: ({ find }) => find('p').classList,
  attributes: ({ find }) => find('p').attributes,
  attribute: ({ find }) => find('p').attributes[0],
  childNodes: ({ find }) => find('p').childNodes,
  children: ({ find }) => find('p').children,
  matches: ({ document }) => document.querySelectorAll('p'),
  files: ({ make }) => make('input', 'file').files,
  options: ({ find }) => find('select').options,
  walker: ({ document }) => document.createTreeWalker(document.body),
  observer: ({ page }) => new page.MutationObserver(() => {}),
  storage: ({ page }) => page.sessionStorage,
  ...byName('form select table td tr', (tag) => (scene) => scene.find(tag)),
  ...byName(TAGS, (tag) => (scene) => scene.make(tag)),
  ...byName(TYPES, (type) => (scene) => scene.make('input', type)),
};

function byName(names: string, maker: (name: string) => Maker): Record<string, Maker> {
  return Object.fromEntries(names.split(' ').map((name) => [`<${name}>`, maker(name)]));
}

export const VALUES: Record<string, Maker> = {
  undefined: () => undefined,
  null: () => null,
  '0': () => 0,
  '-1': () => -1,
  '9': () => 9,
  NaN: () => NaN,
  "''": () => '',
  "'b'": () => 'b',
  "'a b!'": () => 'a b!',
  "'x:y'": () => 'x:y',
  "'afterend'": () => 'afterend',
  symbol: () => Symbol('s'),
  '{}': () => ({}),
  window: ({ page }) => page,
  document: ({ document }) => document,
  body: ({ document }) => document.body,
  child: ({ find }) => find('i'),
  stray: ({ make }) => make('option'),
  text: ({ document }) => document.createTextNode('t'),
  range: ({ document }) => document.createRange(),
};

export interface Call {
  owner: string;
  member: string;
  /** With none, the member is set to `value`. */
  args?: string[];
  value?: string;
}

/** The error of a call, if any. */
export function errorOf(page: Page, { owner, member, args, value }: Call): string | undefined {
  const scene = sceneOf(page);
  const target = OWNERS[owner]!(scene);
  const given = (args ?? [value!]).map((name) => VALUES[name]!(scene));
  try {
    if (args) target[member](...given);
    else target[member] = given[0];
    return undefined;
  } catch (error) {
    const { name, message } = error as Error;
    // The engine words these itself, or jsdom's proxies do.
    const isNative = /^Cannot (set|assign|convert)|on proxy|is not a function$/.test(message);
    return name === 'TypeError' && isNative ? name : `${name}: ${message}`;
  } finally {
    if (owner === 'observer') target.disconnect();
  }
}

/** The public members of an owner, and whether each is a method. */
export function membersOf(page: Page, owner: string): Map<string, boolean> {
  const target = OWNERS[owner]!(sceneOf(page));
  const members = new Map<string, boolean>();
  for (const name in target) {
    if (!/^(\d|on|_)/.test(name)) members.set(name, typeof target[name] === 'function');
  }
  return members;
}
