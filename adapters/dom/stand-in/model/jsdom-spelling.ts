/**
 * Inline styles as jsdom spells them: `rgb(255, 0, 0)` for `#f00`, and nothing for what it refuses.
 * Snapshots that were stored with Testing Library hold that text, so its own library writes it.
 */
import type { Declaration } from '../../page';

interface Spelling {
  readonly cssText: string;
  readonly getPropertyValue: (name: string) => string;
}

interface CssStyle {
  CSSStyleDeclaration: new () => Spelling & Pick<CSSStyleDeclaration, 'setProperty'>;
}

/** What kits set most often, and the library would leave as it is. It is slow to load. */
const AS_IT_IS = new RegExp(
  '^(--[\\w-]+|display|overflow(-[xy])?|pointer-events|position|transform|visibility|z-index): |' +
    '^(bottom|height|left|right|top|width): (0|-?[1-9]\\d*)(px|%)$|^opacity: [01]$',
);

export function isSpeltAlready([name, value]: Declaration): boolean {
  return AS_IT_IS.test(`${name}: ${value}`);
}

/** The major version of the copy that Furrow ships. */
const BUNDLED = '4.';

let library: CssStyle | undefined;

/** Versions spell differently. The one that the project's own jsdom brought wrote its snapshots. */
function loadLibrary(): CssStyle {
  const installed = ['css', 'style'].join('');
  try {
    const { version } = require(`${installed}/package.json`) as { version: string };
    if (!version.startsWith(BUNDLED)) return require(installed) as CssStyle;
  } catch {
    // There is none, or it cannot be loaded here.
  }
  return require('cssstyle') as CssStyle;
}

const known = new Map<string, Spelling>();
const MOST_KNOWN = 2000;

export function spellAsJsdom(declarations: readonly Declaration[]): Spelling {
  const key = JSON.stringify(declarations);
  const spelling = known.get(key);
  if (spelling) return spelling;

  const style = new (library ??= loadLibrary()).CSSStyleDeclaration();
  for (const [name, text] of declarations) {
    const [value = '', priority] = text.split(/\s*!\s*(?=important$)/);
    style.setProperty(name, value, priority);
  }
  if (known.size === MOST_KNOWN) known.clear();
  known.set(key, style);
  return style;
}
