/** How Furrow leans on what a host does not promise: each such part is checked on first use. */
import { sharedState } from '../environment/shared-state';

export interface Host {
  readonly name: string;
  /** The versions that CI runs, in words. */
  readonly tested: string;
  version(): string | undefined;
}

const warned = sharedState('private-parts', () => new Set<string>());

export function cureFor({ name, tested }: Host): string {
  return `Update Furrow, or use ${name} ${tested}, with which this one is tested.`;
}

function explain(host: Host, part: string, effect: string): string {
  const installed = `${host.name} ${host.version() ?? 'as installed'}`;
  return `${installed} has changed a private part that Furrow reads: ${part}. ${effect} ${cureFor(host)}`;
}

/** For a part that Furrow cannot do without. */
export function missingPart(host: Host, part: string, effect: string): Error {
  return new Error(explain(host, part, effect));
}

/** For a part that Furrow can do without, at a cost that a test may notice. It warns once in a file. */
export function warnOfPart(host: Host, part: string, effect: string): void {
  const key = `${host.name} ${part}`;
  if (!warned.has(key) && warned.add(key)) console.warn(explain(host, part, effect));
}

/** The first of the names that the object lacks, as code. */
export function firstMissing(object: unknown, names: readonly string[]): string | undefined {
  const name = names.find((each) => !(each in Object(object)));
  return name && `\`${name}\``;
}

/** A value that is kept under a symbol which its owner does not hand out. */
export function underSymbol(owner: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(owner).find((own) => own.description === description);
  return key && Reflect.get(owner, key);
}
