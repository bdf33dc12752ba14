/**
 * Jest's resolver remembers what it found on the disk. But for each `require` it still builds keys
 * and tries every `moduleNameMapper` pattern, twice, and a UI kit makes thousands for each test file.
 */
type LookUp = (from: string, name: string, options?: object) => unknown;

export type Resolver = Record<'getMockModule' | 'resolveModule', LookUp>;

const remembering = new WeakSet<Resolver>();

/** The answers last as long as the resolver, which watch mode replaces when a file changes. */
export function sharePathsOf(resolver: Resolver): void {
  if (remembering.has(resolver)) return;
  remembering.add(resolver);
  resolver.getMockModule = remembered(resolver.getMockModule.bind(resolver));
  resolver.resolveModule = remembered(resolver.resolveModule.bind(resolver));
}

function remembered(lookUp: LookUp): LookUp {
  const byOptions = new Map<string, Map<string, Map<string, unknown>>>();
  let last: { options?: object | undefined; key: string } = { key: '' };
  return (from, name, options) => {
    // They hold the export conditions, which differ between environments.
    if (last.options !== options) last = { options, key: JSON.stringify(options) };
    const answers = inner(inner(byOptions, last.key), from);
    if (!answers.has(name)) answers.set(name, lookUp(from, name, options));
    return answers.get(name);
  };
}

function inner<Value>(outer: Map<string, Map<string, Value>>, key: string): Map<string, Value> {
  let map = outer.get(key);
  if (!map) outer.set(key, (map = new Map()));
  return map;
}
