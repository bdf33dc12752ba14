/** Sums up the CPU profiles of a run by whose work each moment was. */
import { readdirSync, readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { join } from 'node:path';

export const OWNERS = ['Furrow', 'loading modules', 'garbage', 'React, libraries, runner'] as const;

/** In seconds, on the main thread of each process. */
export type Shares = Record<(typeof OWNERS)[number], number>;

interface Place {
  /** What Node and V8 do for a caller counts as the caller's. */
  isFurrow: boolean;
  isLoading: boolean;
}

export function sharesIn(folder: string): Shares {
  const shares = Object.fromEntries(OWNERS.map((owner) => [owner, 0])) as Shares;
  for (const file of readdirSync(folder)) {
    const text = readFileSync(join(folder, file), 'utf8');
    // Vitest may end a worker before it has written all of its profile.
    if (!/"timeDeltas":\[[^\]]*]}$/.test(text)) continue;
    const profile: Profiler.Profile = JSON.parse(text);
    const owners = ownersOf(profile.nodes);
    profile.samples!.forEach((id, at) => {
      const owner = owners.get(id);
      if (owner) shares[owner] += profile.timeDeltas![at]! / 1e6;
    });
  }
  return shares;
}

function ownersOf(nodes: Profiler.ProfileNode[]): Map<number, keyof Shares> {
  const callers = new Map<number, Place>();
  const owners = new Map<number, keyof Shares>();
  // A caller comes before what it calls.
  for (const { id, callFrame, children = [] } of nodes) {
    const { url, functionName } = callFrame;
    const caller = callers.get(id) ?? { isFurrow: false, isLoading: false };
    // Furrow's runtime only does Jest's loading for it.
    const isEngine = /^$|^node:|\/furrow\/dist\/jest-runtime\./.test(url);
    const isLoader = url.startsWith('node:internal/modules') || functionName === 'requireModule';
    const place = {
      isFurrow: isEngine ? caller.isFurrow && !isLoader : url.includes('/node_modules/furrow/'),
      isLoading: caller.isLoading || isLoader,
    };
    for (const child of children) callers.set(child, place);

    if (functionName === '(idle)') continue;
    if (functionName === '(garbage collector)') owners.set(id, 'garbage');
    else if (place.isFurrow) owners.set(id, 'Furrow');
    else owners.set(id, place.isLoading ? 'loading modules' : 'React, libraries, runner');
  }
  return owners;
}
