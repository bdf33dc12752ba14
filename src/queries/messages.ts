/** What a query says when it finds no element, or too many. */
import { hostsForMessage, withDetails } from '../debug/message-tree';
import { printTag } from '../debug/tree-printer';
import { writtenName } from '../tree/as-written';
import { bullets } from '../debug/layout';
import type { Search } from './search';

export function missMessage(search: Search): string {
  const { finder, target, options, node } = search;
  return withDetails(`Unable to find an element with ${finder.describe(target, options)}.`, () => [
    node.isMounted
      ? (hiddenHint(search) ?? finder.hint?.(search, target, options))
      : `The search was inside <${writtenName(node)}>, which is unmounted.`,
    hostsForMessage(search.hosts),
  ]);
}

export function multipleMessage({ finder, target, options, matches }: Search): string {
  const wanted = finder.describe(target, options);
  return withDetails(`Found multiple elements with ${wanted}:`, () => [
    bullets(matches, printTag),
    'Narrow the query, search `within` one part, or use the `…AllBy` form to get them all.',
  ]);
}

function hiddenHint({ hidden }: Search): string | undefined {
  const [first] = hidden;
  if (!first) return undefined;
  const subject =
    hidden.length === 1
      ? 'The only match is'
      : `All ${hidden.length} matches are hidden. The first is`;
  return (
    `${subject} hidden by ${first.by} on ${printTag(first.node)}. ` +
    'Pass `{ includeHiddenElements: true }` to match hidden elements.'
  );
}
