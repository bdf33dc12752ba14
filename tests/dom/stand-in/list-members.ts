// Lists what a page's objects have, in one way for the stand-in and for jsdom.
import { JSDOM } from 'jsdom';

type Page = typeof window;

/** The tags to which jsdom gives members of their own. */
const TAGS =
  `a area audio base blockquote body br button canvas caption col data datalist del details dialog
  embed fieldset form head hr html iframe img input label legend li link map meta meter object ol
  optgroup option output progress script select slot source style table tbody td template textarea
  time title tr track ul video`.split(/\s+/);

export const openJsdom = () =>
  new JSDOM('', { url: 'http://localhost/', pretendToBeVisual: true }).window as unknown as Page;

/** The public names of an object and its prototypes, without those that every object has. */
function namesOf(object: object): string[] {
  const names = new Set<string>();
  for (let owner = object; Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner))
      if (!/^_|^constructor$|^\d/.test(name)) names.add(name);
  }
  return [...names].toSorted();
}

/** One object of each kind, by the name that the error for a missing member gives it. */
export function samplesOf(page: Page): Record<string, object> {
  const { document, navigator } = page;
  return {
    window: page,
    navigator,
    document,
    range: document.createRange(),
    selection: page.getSelection() as Selection,
    fragment: document.createDocumentFragment(),
    text: document.createTextNode(''),
    element: document.createElement('span'),
    ...Object.fromEntries(TAGS.map((tag) => [`<${tag}>`, document.createElement(tag)])),
  };
}

/** The members of each kind of object. A tag lists only what it adds to an element. */
export function listMembers(page: Page): Record<string, string[]> {
  const samples = samplesOf(page);
  const common = namesOf(samples.element);
  return Object.fromEntries(
    Object.entries(samples).map(([owner, sample]) => [
      owner,
      namesOf(sample).filter((name) => !owner.startsWith('<') || !common.includes(name)),
    ]),
  );
}
