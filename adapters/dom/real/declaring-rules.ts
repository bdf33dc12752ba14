/**
 * To compute one style, jsdom tries every rule of every sheet on the element and on all above it.
 * Few rules hide anything or keep the pointer away, so it is much quicker to try those first.
 */

/** What queries and user actions ask of many elements. No shorthand but `all` sets any of these. */
const SCREENED = new Set([
  'content-visibility',
  'display',
  'opacity',
  'pointer-events',
  'visibility',
]);

const EVERY_ELEMENT = '*';

type AnyRule = Partial<CSSStyleRule & CSSImportRule>;

export function hasSheets({ styleSheets, adoptedStyleSheets }: Document | ShadowRoot): boolean {
  return styleSheets?.length > 0 || adoptedStyleSheets?.length > 0;
}

/** Gives a test that fails only for an element on which no rule of a sheet can set the property. */
export function mayBeSetBySheet(document: Document, name: string): (element: Element) => boolean {
  if (!SCREENED.has(name)) return () => true;

  const selectors = new Set<string>();
  for (const sheet of [
    ...Array.from(document.styleSheets),
    ...(document.adoptedStyleSheets ?? []),
  ]) {
    collect(sheet.cssRules, name, selectors, false);
  }
  const list = [...selectors];
  return (element) =>
    // A shadow tree has sheets of its own, which also reach its host and what is put in its slots.
    element.getRootNode() !== document ||
    Boolean(element.shadowRoot ?? element.parentElement?.shadowRoot) ||
    list.some((selector) => matches(element, selector));
}

function collect(
  rules: CSSRuleList,
  name: string,
  selectors: Set<string>,
  isNested: boolean,
): void {
  for (let index = 0; index < rules.length; index += 1) {
    const { style, selectorText, cssRules, styleSheet } = rules[index] as AnyRule;
    if (style && declares(style, name)) {
      // The selector of a nested or scoped rule means nothing by itself.
      if (isNested || /&|:scope/.test(selectorText ?? '')) selectors.add(EVERY_ELEMENT);
      else if (selectorText) selectors.add(selectorText);
    }
    const inner = cssRules ?? styleSheet?.cssRules;
    if (inner) collect(inner, name, selectors, isNested || selectorText !== undefined);
  }
}

/** jsdom keeps the names in a sheet as they were written, capitals included. */
function declares(style: CSSStyleDeclaration, name: string): boolean {
  for (let index = 0; index < style.length; index += 1) {
    const declared = style[index]?.toLowerCase();
    if (declared === name || declared === 'all') return true;
  }
  return false;
}

/** The environment skips a rule whose selector it cannot read, such as another browser's. */
function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false;
  }
}
