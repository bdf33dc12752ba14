/** `@media` and `@supports`, as the stand-in page answers them. */
import { evaluate, matchesMediaIn } from '../../html/media';
import { skeleton } from '../model/skeleton';
import { standInOf } from '../model/stand-in-of';
import { isKnownProperty, isValidValue } from './properties';
import { parseSelectors } from './selector-list';

export function matchesMedia(queries: string): boolean {
  const window = 'innerWidth' in globalThis ? globalThis : standInOf(skeleton.window);
  return matchesMediaIn(window as unknown as Window, queries);
}

function askBrowser(term: string): boolean {
  if (term.startsWith('selector(')) return parseSelectors(term.slice(9, -1)).length > 0;
  const [, name = '', value = ''] = /^\(\s*([\w-]+)\s*:(.*)\)$/s.exec(term) ?? [];
  return isKnownProperty(name) && isValidValue(name, value.trim());
}

export function isSupported(condition: string): boolean {
  return evaluate(condition.toLowerCase(), askBrowser) === true;
}
