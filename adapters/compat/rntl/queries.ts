import {
  appendToMessage,
  createQueries,
  isScreenBlank,
  type Query,
  type Search,
  withDetails,
} from '#core';
import { type Finder, nodeOf, type Queries as QueriesOf, screen, type TestNode } from 'furrow';

import { finders as all, RANGE_PARTS, type RoleOptions, STATES } from '../../native/internal';
import { findBy, warnOfWaitOptions } from './find-by';
import { formatTree } from './format';
import { latest } from './latest';
import { unsafeQueries, type UnsafeQueries } from './unsafe-queries';

const { UNSAFE_Type: _type, UNSAFE_Props: _props, ...finders } = all;

export type Queries = QueriesOf<typeof finders, TestNode> & UnsafeQueries;

/** How a miss names what was wanted and, where that differs, how "Found multiple" does. */
const WORDING = new Map<Finder<never, object>, [miss: string, multiple?: string]>([
  [all.Role, ['role: %']],
  [all.Text, ['text: %']],
  [all.TestId, ['testID: %']],
  [all.LabelText, ['accessibility label: %', 'accessibility label: % ']],
  [all.HintText, ['accessibility hint: %', 'accessibility hint: % ']],
  [all.PlaceholderText, ['placeholder: %', 'placeholder: % ']],
  [all.DisplayValue, ['displayValue: %', 'display value: % ']],
]);

function describe({ finder, target, options }: Search, index: 0 | 1): string {
  const wording = WORDING.get(finder);
  if (!wording) return finder.describe(target, options);
  const wanted = [String(target), ...(finder === all.Role ? roleFilters(options) : [])].join(', ');
  return (wording[index] ?? wording[0]).replace('%', () => wanted);
}

function roleFilters(options: RoleOptions): string[] {
  const filters = [
    ['name', options.name || undefined],
    ...STATES.map((name) => [`${name} state`, options[name]]),
    ...RANGE_PARTS.map((part) => [`${part} value`, options.value?.[part]]),
  ];
  return filters.filter(([, value]) => value !== undefined).map((filter) => filter.join(': '));
}

/** RNTL prints all of the latest render, also for a query `within` a part of it. */
function wholeTree(): string | undefined {
  const json = (latest().result ?? (isScreenBlank() ? undefined : screen))?.toJSON();
  return json ? formatTree(json) : undefined;
}

function addTree(error: Error): void {
  const tree = wholeTree();
  if (tree) appendToMessage(error, tree);
}

const queries = Object.entries({
  ...createQueries(
    finders,
    {
      wrap: (node) => node,
      miss: (search) =>
        withDetails(`Unable to find an element with ${describe(search, 0)}`, () => [wholeTree()]),
      multiple: (search) => `Found multiple elements with ${describe(search, 1)}`,
      wait: (query, options) => findBy(query, options, addTree),
    },
    (self) => self as TestNode,
  ),
  ...unsafeQueries,
}) as [string, Query][];

/** The queries, each on the node that `scope` gives when it is called. */
export function queriesOn(scope: () => TestNode): Queries {
  const bound = queries.map(([name, query]) => [
    name,
    (...[target, options, wait]: Parameters<Query>) => {
      // RNTL passes over options that are no object, such as a bare timeout.
      const given = { ...options };
      if (name.startsWith('find')) warnOfWaitOptions(given);
      return query.call(scope(), target, given, wait);
    },
  ]);
  return Object.fromEntries(bound) as Queries;
}

export function within(element: TestNode): Queries {
  const node = nodeOf(element, 'within');
  return queriesOn(() => node);
}
