import { ownNodeOf } from '../tree/subject';

/**
 * For the runner's `toEqual`, which takes two DOM nodes for equal if their markup is. Two that Furrow
 * rendered never are: `expect(document.activeElement).toEqual(field)` must fail on the field's twin.
 */
export function differAsNodes(first: unknown, second: unknown): false | undefined {
  const one = ownNodeOf(first);
  const other = one && ownNodeOf(second);
  return one?.host?.fiber && other?.host?.fiber && one.host !== other.host ? false : undefined;
}
