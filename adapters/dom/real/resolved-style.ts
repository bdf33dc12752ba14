/**
 * Like a browser, jsdom 31 resolves what it computes: `2em` gives `32px`, and `bold` gives `700`. To
 * compare an expected value with that, it must be resolved too, and on the same element. A passing
 * style sheet does it, since no observer hears of one.
 */

function selectorOf(element: Element): string {
  const { parentElement: parent } = element;
  if (!parent) return ':root';
  let place = 1;
  for (let before = element; before.previousElementSibling; place += 1) {
    before = before.previousElementSibling;
  }
  return `${selectorOf(parent)} > :nth-child(${place})`;
}

function computedWith(element: Element, name: string, value: string): string {
  const document = element.ownerDocument;
  const window = document.defaultView as Window & typeof globalThis;
  const adopted = [...document.adoptedStyleSheets];
  const sheet = new window.CSSStyleSheet();
  sheet.insertRule(`${selectorOf(element)} {}`);
  const { style } = sheet.cssRules[0] as CSSStyleRule;
  // A transition would hold the value back, on the way there and on the way back.
  const holdsStill = !name.startsWith('transition') && 'getAnimations' in element;
  if (holdsStill) style.setProperty('transition', 'none', 'important');
  style.setProperty(name, value, 'important');
  document.adoptedStyleSheets = [...adopted, sheet];
  try {
    return window.getComputedStyle(element).getPropertyValue(name);
  } finally {
    style.removeProperty(name);
    if (holdsStill) window.getComputedStyle(element).getPropertyValue(name);
    document.adoptedStyleSheets = adopted;
  }
}

/** What `name: value` would compute to on the element, or with `''`, what no declaration would. */
export function resolvedStyle(element: Element, name: string, value: string): string | undefined {
  const { adoptedStyleSheets, defaultView, head } = element.ownerDocument;
  const style: Partial<CSSStyleDeclaration> | undefined = defaultView?.getComputedStyle(element);
  const actual = style?.getPropertyValue?.(name);
  if (!adoptedStyleSheets || !actual || actual === value || name.startsWith('--')) return undefined;

  const initialOf = (each: Element): string => computedWith(each, name, 'initial');
  if (value === '') return head && initialOf(head) !== actual ? undefined : actual;
  // If a rule of the page's wins over the sheet, every value would seem to be the element's.
  return initialOf(element) === actual ? undefined : computedWith(element, name, value);
}
