/**
 * Lists every text that an element's accessible name could be made of. It knows nothing of which
 * source wins, of their order, or of what is hidden: to list too much costs only time.
 */
const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

const TEXT_ATTRIBUTES = [
  'alt',
  'aria-label',
  'aria-placeholder',
  'aria-valuenow',
  'aria-valuetext',
  'label',
  'placeholder',
  'title',
  'value',
];
const LABELABLE = new Set(['button', 'input', 'meter', 'output', 'progress', 'select', 'textarea']);

/** What a submit, reset or image button is called when it has no name of its own. */
const DEFAULT_NAMES = ['Submit', 'Reset', 'Query'];

type Index = Map<string | null, Element[]>;

interface Search {
  readonly parts: string[];
  /** The elements to read. References add to it, and may form a circle. */
  readonly sources: Element[];
}

/** It serves one query, so its indexes never have to learn of a change. */
export class NameParts {
  readonly #indexes: Partial<Record<'id' | 'for', Index>> = {};

  constructor(private readonly document: Document) {}

  /** Gives nothing if an element takes part that could say anything, as a custom one can. */
  of(element: Element): string[] | undefined {
    const search: Search = { parts: [], sources: [element] };
    for (const source of search.sources) if (!this.#read(source, search)) return undefined;
    return search.parts;
  }

  #read(element: Element, search: Search): boolean {
    const tag = element.localName;
    // A form's controls shadow its members, by their names.
    if (typeof tag !== 'string' || tag === 'slot' || tag.includes('-')) return false;
    // A circle of owners overflows the library's stack, which must not go unseen.
    if (element.hasAttribute('aria-owns')) return false;

    this.#readAttributes(element, search);
    if (LABELABLE.has(tag)) this.#referToLabels(element, search);
    if (tag === 'input') search.parts.push(...DEFAULT_NAMES);
    if (tag === 'input' || tag === 'textarea') {
      search.parts.push(String((element as HTMLInputElement).value));
    }
    for (let child = element.firstChild; child; child = child.nextSibling) {
      const { nodeType } = child;
      if (nodeType === TEXT_NODE) search.parts.push(child.nodeValue ?? '');
      else if (nodeType === ELEMENT_NODE && !this.#read(child as Element, search)) return false;
    }
    return true;
  }

  #readAttributes(element: Element, search: Search): void {
    for (const name of TEXT_ATTRIBUTES) {
      const text = element.getAttribute(name);
      if (text) search.parts.push(text);
    }
    const ids = element.getAttribute('aria-labelledby')?.split(' ') ?? [];
    for (const id of ids) this.#refer('id', id, search);
  }

  /** A control's own `labels` would walk the document, for each control. */
  #referToLabels(control: Element, search: Search): void {
    const id = control.getAttribute('id');
    if (id !== null) this.#refer('for', id, search);
    for (let above = control.parentElement; above; above = above.parentElement) {
      if (above.localName === 'label') addSource(above, search);
    }
  }

  /** Adds the elements on which the attribute has this value. */
  #refer(attribute: 'id' | 'for', value: string, search: Search): void {
    const index = (this.#indexes[attribute] ??= indexBy(attribute, this.document));
    for (const element of index.get(value) ?? []) addSource(element, search);
  }
}

function addSource(element: Element, { sources }: Search): void {
  if (!sources.includes(element)) sources.push(element);
}

function indexBy(attribute: string, document: Document): Index {
  const index: Index = new Map();
  for (const element of document.querySelectorAll(`[${attribute}]`)) {
    const value = element.getAttribute(attribute);
    if (!index.get(value)?.push(element)) index.set(value, [element]);
  }
  return index;
}
