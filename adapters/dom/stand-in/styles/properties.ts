/** What CSS says of each property. */
import { parseCss } from '../../html/css';
import { words } from '../../html/words';

const INHERITED = new RegExp(
  '^(--.*|(accent-|caret-)?color|color-scheme|border-(collapse|spacing)|caption-side|cursor|' +
    'direction|empty-cells|(fill|stroke|font|list-style|white-space)(-.*)?|hyphens|letter-spacing|' +
    'line-(break|height)|orphans|overflow-wrap|pointer-events|quotes|tab-size|visibility|widows|' +
    'text-(align|align-last|anchor|indent|rendering|shadow|transform|wrap)|' +
    'word-(break|spacing|wrap)|writing-mode)$',
);

/**
 * AG Grid takes a page that passes this variable on for one with a layout. It would then draw only
 * the columns that fit into no width at all.
 */
const LAYOUT_PROBE = '--ag-css-engine-probe';

export function isInherited(name: string): boolean {
  return name !== LAYOUT_PROBE && INHERITED.test(name);
}

/** The first word of the name of each standard property. */
const FAMILIES = words(`accent align alignment all anchor animation appearance aspect backdrop
  backface background baseline block border bottom box break caption caret clear clip color column
  columns contain container content counter cursor cx cy d direction display dominant empty field
  fill filter flex float flood font forced gap grid height hyphenate hyphens image initial inline
  inset interpolate isolation justify left letter lighting line list margin marker mask math max min
  mix object offset opacity order orphans outline overflow overlay overscroll padding page paint
  perspective place pointer position print quotes r resize right rotate row ruby rx ry scale scroll
  scrollbar shape stop stroke tab table text timeline top touch transform transition translate
  unicode user vector vertical view visibility white widows width will word writing x y z zoom`);

/** By its first word only: `font-colour` passes, and `colour` does not. */
export function isKnownProperty(name: string): boolean {
  if (name.startsWith('--')) return true;
  const isSafarisAlone = /^-webkit-(touch-callout|overflow-scrolling|hyphens)$/.test(name);
  return !isSafarisAlone && FAMILIES.has(name.replace(/^-webkit-/, '').split('-')[0] ?? '');
}

/** The keywords that any property takes. */
export const WIDE_KEYWORDS = words('inherit initial revert revert-layer unset');

/** The values of the properties that hide an element, where one that is no CSS must not win. */
const GRAMMARS = new Map(
  Object.entries({
    display: new RegExp(
      '^(none|contents|(-webkit-)?(inline-)?(box|flex)|inline-(block|grid|table)|ruby-text|' +
        'table-(caption|cell|column|row|(column|footer|header|row)-group)|' +
        '((block|inline|flow|flow-root|flex|grid|table|list-item|ruby|math)( +|$))+)$',
    ),
    visibility: /^(visible|hidden|collapse)$/,
    'pointer-events': /^(auto|none|all|bounding-box|visible|(visible)?(painted|fill|stroke))$/,
    opacity: /^([+-]?[\d.]+(e-?\d+)?%?|[a-z]+\(.*)$/,
  }),
);

export function isKeywordProperty(name: string): boolean {
  return GRAMMARS.has(name);
}

export function isValidValue(name: string, value: string): boolean {
  if (name.startsWith('--')) return true;
  const text = value.toLowerCase();
  if (text === '' || /^-(moz|ms|o)-|!\s*important$/.test(text)) return false;
  return (
    WIDE_KEYWORDS.has(text) || text.includes('var(') || (GRAMMARS.get(name)?.test(text) ?? true)
  );
}

/** What `getComputedStyle` gives where nothing is set. For any other property it gives `''`. */
export const DEFAULTS: ReadonlyMap<string, string> = parseCss(`visibility: visible;
  pointer-events: auto; color: canvastext; background-color: transparent;
  border-top-color: currentcolor; border-right-color: currentcolor;
  border-bottom-color: currentcolor; border-left-color: currentcolor`);

const INITIAL: [RegExp, string][] = [
  [/^display$/, 'inline'],
  [/^(opacity|flex-shrink)$/, '1'],
  [/^position$/, 'static'],
  [/^overflow-[xy]$/, 'visible'],
  [/^(margin|padding)-|-radius$/, '0px'],
  [/^(width|height|top|right|bottom|left|z-index|cursor|flex-basis)$/, 'auto'],
  [/^(font-(style|variant|weight)|line-height|white-space|letter-spacing)$/, 'normal'],
  [/^(border|outline).*-width$|^font-size$/, 'medium'],
  [/^(border|outline).*-style$|-(image|shadow|line)$|^(text-)?transform$|^float$/, 'none'],
  [/^(outline|text-decoration)-color$/, 'currentcolor'],
];

export function initialValueOf(name: string): string | undefined {
  return DEFAULTS.get(name) ?? INITIAL.find(([pattern]) => pattern.test(name))?.[1];
}
