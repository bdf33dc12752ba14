/** Decides whether ruling elements out by their names is sure to leave a query's outcome as it is. */
import type { ByRoleOptions, Config } from '@testing-library/dom';

import { getConfig as furrowConfig } from '../../../dom/internal';
import { NameParts } from './name-parts';
import type { Sieve } from './shortlist';
import { spellingTest } from './spelling';

/** Beside these and Furrow's own, a setting may be a later release's, and change how names match. */
const KNOWN_SETTINGS = new Set([
  '_disableExpensiveErrorDiagnostics',
  'asyncUtilTimeout',
  'asyncWrapper',
  'computedStyleSupportsPseudoElements',
  'defaultHidden',
  'defaultIgnore',
  'eventWrapper',
  'getElementError',
  'showOriginalStackTrace',
  'testIdAttribute',
  'throwSuggestions',
  'unstable_advanceTimersWrapper',
]);

/** `value` is left out: its `text` can be a function, which sees elements before names are read. */
const KNOWN_OPTIONS = new Set([
  'busy',
  'checked',
  'current',
  'description',
  'expanded',
  'hidden',
  'level',
  'name',
  'pressed',
  'queryFallbacks',
  'selected',
  'suggest',
]);

const DOCUMENT_NODE = 9;

function areSettingsPlain(config: Config): boolean {
  const own = furrowConfig();
  const areKnown = Object.keys(config).every((name) => KNOWN_SETTINGS.has(name) || name in own);
  // With pseudo-elements, a style sheet can add any text to a name.
  return areKnown && !config.computedStyleSupportsPseudoElements;
}

/** In a detached tree or a shadow root, ids lead elsewhere, or reading a name throws. */
function documentAround(container: Partial<Node> | null | undefined): Document | undefined {
  const root = typeof container?.getRootNode === 'function' ? container.getRootNode() : undefined;
  return root?.nodeType === DOCUMENT_NODE ? (root as Document) : undefined;
}

const soundReaders = new WeakSet<object>();

/** A mock may count its calls, and a stub may lack what names are read with, so that they throw. */
function hasSoundStyles({ defaultView: window, documentElement }: Document): boolean {
  const read: unknown = window?.getComputedStyle;
  if (typeof read !== 'function' || '_isMockFunction' in read) return false;
  try {
    if (!soundReaders.has(read)) window?.getComputedStyle(documentElement).getPropertyValue('top');
  } catch {
    return false;
  }
  soundReaders.add(read);
  return true;
}

/** The sieve for one query, or none if the library must look at every element itself. */
export function nameSieve(
  container: Element,
  options: ByRoleOptions | undefined,
  config: Config,
): Sieve | undefined {
  const canSpell = spellingTest(options?.name);
  if (!canSpell || !areSettingsPlain(config)) return undefined;
  if (!Object.keys(options ?? {}).every((name) => KNOWN_OPTIONS.has(name))) return undefined;
  const document = documentAround(container);
  if (!document || !hasSoundStyles(document)) return undefined;

  const nameParts = new NameParts(document);
  return (element) => {
    const parts = nameParts.of(element);
    return !parts || canSpell(parts);
  };
}
