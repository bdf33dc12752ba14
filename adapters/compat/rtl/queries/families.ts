/** Makes the six variants of each family, from Furrow's finder and Testing Library's wording. */
import { errorAtCallSite } from 'furrow';

import { supports } from '../../../dom/accessibility/states';
import { finders } from '../../../dom/queries/finders';
import { getConfig } from '../config';
import { buildQueries, wrapAllByQueryWithSuggestion } from './helpers';
import { WORDINGS } from './messages';
import { orComplaint, search, textOptions } from './search';
import type { BuiltInQueries, ByRoleOptions, Family, SelectorMatcherOptions } from './types';

type Options = SelectorMatcherOptions & ByRoleOptions;
type Args = [target: string, options?: Options];

const STATES = ['selected', 'checked', 'pressed', 'expanded'] as const;
const RANGE = ['now', 'max', 'min', 'text'] as const;

/** A name is compared as it is: the options for text do not apply to it. */
const AS_IT_IS = textOptions({ normalizer: (text) => text });

/** The options as the family's finder takes them. */
function translate(family: Family, options: Options): object {
  if (family === 'Role') {
    const { hidden = getConfig().defaultHidden } = options;
    return { ...options, ...AS_IT_IS, includeHiddenElements: hidden !== false };
  }
  const { selector, ignore = getConfig().defaultIgnore } = options;
  // Without the option, the finder passes over these two by their tags, and needs no selector.
  return {
    ...textOptions(options),
    selector,
    ignore: ignore === 'script, style' ? undefined : ignore || false,
  };
}

/** A state that the role cannot have is a mistake. Suites match on this wording. */
function checkStates(role: string, { level, value = {}, ...options }: Options): void {
  if (level !== undefined && role !== 'heading') {
    throw errorAtCallSite(`Role "${role}" cannot have "level" property.`);
  }
  const states = [
    ...STATES.filter((state) => options[state] !== undefined),
    ...RANGE.filter((part) => value[part] !== undefined).map((part) => `value${part}`),
  ];
  const unfit = states.find((state) => !supports(role, state.replace(/^value.*/, 'valuenow')));
  if (unfit) throw errorAtCallSite(`"aria-${unfit}" is not supported on role "${role}".`);
}

function variantsOf(family: Family): [string, unknown][] {
  const name = `queryAllBy${family}`;
  const queryAll = (container: HTMLElement, ...[target, options = {}]: Args): HTMLElement[] => {
    if (family === 'Role') checkStates(target, options);
    const match = family === 'Role' ? String(target) : orComplaint(target);
    return search(container, finders[family], match, translate(family, options));
  };
  const { multiple, miss } = WORDINGS[family];
  const [query, getAll, get, findAll, find] = buildQueries<Args>(
    Object.defineProperty(queryAll, 'name', { value: name }),
    (container, target, options = {}) => multiple(container as Element, target, options),
    (container, target, options = {}) => miss(container as Element, target, options),
  );
  const variants = {
    query,
    get,
    getAll,
    find,
    findAll,
    queryAll: wrapAllByQueryWithSuggestion(queryAll, name, 'queryAll'),
  };
  return Object.entries(variants).map(([variant, method]) => [`${variant}By${family}`, method]);
}

export const builtInQueries = Object.fromEntries(
  (Object.keys(WORDINGS) as Family[]).flatMap(variantsOf),
) as BuiltInQueries;
