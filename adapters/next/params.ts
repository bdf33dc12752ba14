/**
 * Furrow does not know the application's routes. It learns one from where the given params stand
 * in the first path: `/seeds/7` with `{ id: '7' }` is `/seeds/[id]`.
 */
import type { Params } from './options';

/** A fixed segment, or a param. A list takes all the segments that are left. */
type Step = string | { readonly name: string; readonly isList: boolean };

const segmentsOf = (pathname: string): string[] => pathname.split('/').filter(Boolean);

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Gives the params for any path. One that is not in the first path stays as it was given. */
export function followParams(first: string, given: Params): (pathname: string) => Params {
  const route: Step[] = segmentsOf(first).map(decoded);
  const fixed: Record<string, Params[string]> = {};

  for (const [name, value] of Object.entries(given)) {
    const isList = typeof value !== 'string';
    const parts = [value].flat().map(decoded);
    const index = isList ? route.length - parts.length : route.indexOf(parts[0] as string);
    const isThere = index >= 0 && parts.every((part, offset) => route[index + offset] === part);
    if (isThere) route.splice(index, parts.length, { name, isList });
    else fixed[name] = value;
  }

  return (pathname) => (pathname === first ? given : { ...fixed, ...match(route, pathname) });
}

/** As far as the path keeps to the route: `/seeds/8/edit` has the `id` of `/seeds/[id]`. */
function match(route: Step[], pathname: string): Params {
  const segments = segmentsOf(pathname);
  const params: Record<string, Params[string]> = {};
  for (const [index, step] of route.entries()) {
    const segment = segments[index];
    if (segment === undefined || (typeof step === 'string' && step !== decoded(segment))) break;
    if (typeof step !== 'string') params[step.name] = step.isList ? segments.slice(index) : segment;
  }
  return params;
}
