/**
 * The parameters of the page's methods, by class. `[text]` is optional, and `Node?` takes `null`.
 * A test compares every method with jsdom's, so one that is missing here shows there.
 */
const PARENT = { text: 'querySelector querySelectorAll' };
const SEARCH = 'getElementsByClassName getElementsByTagName';
const CONTROL = { text: 'setCustomValidity' };
const FIELD = {
  ...CONTROL,
  'index index [text]': 'setSelectionRange',
  'text [index] [index] [text]': 'setRangeText',
};
const ROWS = { '[integer]': 'insertRow', integer: 'deleteRow' };

export const SIGNATURES: Record<string, Record<string, string>> = {
  EventTarget: { 'text object?': 'addEventListener removeEventListener', Event: 'dispatchEvent' },
  Node: {
    Node: 'appendChild compareDocumentPosition removeChild',
    'Node?': 'contains isEqualNode isSameNode',
    'Node Node?': 'insertBefore',
    'Node Node': 'replaceChild',
    '[object?]': 'getRootNode',
  },
  CharacterData: {
    text: 'appendData',
    'index index': 'deleteData substringData',
    'index text': 'insertData',
    'index index text': 'replaceData',
  },
  Text: { index: 'splitText' },
  Element: {
    text: `${PARENT.text} ${SEARCH} closest getAttribute getAttributeNode hasAttribute matches
      removeAttribute toggleAttribute webkitMatchesSelector`,
    'text text': 'insertAdjacentHTML insertAdjacentText setAttribute',
    'text? text': 'getAttributeNS hasAttributeNS removeAttributeNS',
    'text? text text': 'setAttributeNS',
    'text Element': 'insertAdjacentElement',
    Attr: 'removeAttributeNode',
  },
  DocumentFragment: { text: `${PARENT.text} getElementById` },
  Document: {
    text: `${PARENT.text} ${SEARCH} createComment createElement createEvent createTextNode
      getElementById getElementsByName`,
    'text? text': 'createElementNS',
    Node: 'adoptNode importNode',
    'Node [index] [object?]': 'createNodeIterator createTreeWalker',
  },
  HTMLButtonElement: CONTROL,
  HTMLCanvasElement: { text: 'getContext' },
  HTMLFieldSetElement: CONTROL,
  HTMLInputElement: { ...FIELD, '[integer]': 'stepDown stepUp' },
  HTMLMediaElement: { text: 'canPlayType' },
  HTMLOutputElement: CONTROL,
  HTMLSelectElement: { text: 'namedItem setCustomValidity', index: 'item', option: 'add' },
  HTMLTableElement: ROWS,
  HTMLTableRowElement: { '[integer]': 'insertCell', integer: 'deleteCell' },
  HTMLTableSectionElement: ROWS,
  HTMLTextAreaElement: FIELD,
  DOMParser: { 'text text': 'parseFromString' },
  DOMTokenList: { index: 'item', text: 'contains supports toggle', 'text text': 'replace' },
  History: { 'any text': 'pushState replaceState' },
  MutationObserver: { 'Node [object?]': 'observe' },
  Range: {
    Node: `insertNode intersectsNode selectNode selectNodeContents setEndAfter setEndBefore
      setStartAfter setStartBefore surroundContents`,
    'Node index': 'comparePoint isPointInRange setEnd setStart',
    'index Range': 'compareBoundaryPoints',
    text: 'createContextualFragment',
  },
  Selection: {
    index: 'getRangeAt',
    Range: 'addRange removeRange',
    Node: 'containsNode selectAllChildren',
    'Node [index]': 'extend',
    'Node? [index]': 'collapse setPosition',
    'Node index Node index': 'setBaseAndExtent',
  },
  Storage: { index: 'key', text: 'getItem removeItem', 'text text': 'setItem' },
};
