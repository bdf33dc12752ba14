/**
 * Inline styles as jsdom spells them: `rgb(255, 0, 0)` for `#f00`, and nothing for what it refuses.
 * Snapshots that were stored with Testing Library hold that text, so its own library writes it.
 */
import type { Declaration } from '../../page';
import { styleLibrary, type Style } from './style-library';

type Spelling = Omit<Style, 'setProperty'>;

/** What kits set most often, and any version would leave as it is. The library is slow to load. */
const AS_IT_IS = new RegExp(
  '^--[\\w-]+: |^(bottom|height|left|right|top|width): (0|-?[1-9]\\d*)(px|%)$|^opacity: [01]$|' +
    '^z-index: -?\\d+$|^(display|overflow(-[xy])?|pointer-events|position|transform|visibility): ' +
    '(absolute|auto|block|fixed|flex|hidden|none|relative|visible)$',
);

/** What the bundled version does not look into. */
const UNCHECKED =
  /^(display|overflow(-[xy])?|pointer-events|position|transform|visibility|z-index)$/;

export function isSpeltAlready([name, value]: Declaration): boolean {
  if (AS_IT_IS.test(`${name}: ${value}`)) return true;
  return UNCHECKED.test(name) && styleLibrary().source === 'bundled';
}

const known = new Map<string, Spelling>();
const MOST_KNOWN = 2000;

export function spellAsJsdom(declarations: readonly Declaration[]): Spelling {
  const key = JSON.stringify(declarations);
  const spelling = known.get(key);
  if (spelling) return spelling;

  const style = styleLibrary().create();
  for (const [name, text] of declarations) {
    const [value = '', priority] = text.split(/\s*!\s*(?=important$)/);
    style.setProperty(name, value, priority);
  }
  if (known.size === MOST_KNOWN) known.clear();
  known.set(key, style);
  return style;
}

/** jsdom 26 writes the attribute before it notes a priority, so that of the latest write is missing. */
export function withoutLatestPriority(cssText: string, latest: string | undefined): string {
  if (!cssText.includes('!important') || styleLibrary().source !== 'bundled') return cssText;
  return cssText.replace(
    /(?<=^|; )([\w-]+)(: [^;]*) !important/g,
    (all, name: string, rest: string) => (name === latest ? name + rest : all),
  );
}

/** The declarations as jsdom lists them once it has taken them in. */
export function listed(declarations: readonly Declaration[]): Declaration[] {
  if (declarations.length === 0) return [];
  const style = spellAsJsdom(declarations);
  return Array.from(style, (name) => [name, style.getPropertyValue(name)]);
}

/** Whether jsdom, which ignores a value that it does not understand, would keep the old one. */
export function keepsOldValue(name: string, old: string, value: string): boolean {
  if (!value || isSpeltAlready([name, value]) || listed([[name, value]]).length > 0) return false;
  return (
    listed([
      [name, old],
      [name, value],
    ]).length > 0
  );
}
