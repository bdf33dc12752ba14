/**
 * Whether a name that matches could be put together from some texts, each taken whole, in any order
 * and any number of times. White space is left out on both sides, since styles decide where it goes.
 */
import { literalsOf } from './literals';

type Test = (parts: readonly string[]) => boolean;

const squeeze = (text: string): string => text.replace(/\s+/g, '');

/** As a pattern that ignores case reads a text. */
const fold = (text: string): string => squeeze(text).toUpperCase();

/** With `isWhole`, the parts must give `wanted` and no more. Else the first and last may jut out. */
function spells(parts: readonly string[], wanted: string, isWhole: boolean): boolean {
  const reached = new Set([0]);
  for (const part of isWhole ? [] : parts) {
    if (part.includes(wanted)) return true;
    for (let length = Math.min(part.length, wanted.length); length > 0; length -= 1) {
      if (part.endsWith(wanted.slice(0, length))) reached.add(length);
    }
  }
  for (const at of reached) {
    for (const part of parts) {
      if (wanted.startsWith(part, at)) reached.add(at + part.length);
      else if (!isWhole && part.startsWith(wanted.slice(at))) return true;
    }
  }
  return reached.has(wanted.length);
}

/** The test for a query's `name`. There is none for a function, which must see every name. */
export function spellingTest(name: unknown): Test | undefined {
  if (typeof name === 'string') {
    const wanted = squeeze(name);
    return (parts) => spells(parts.map(squeeze), wanted, true);
  }
  const isPattern = name instanceof RegExp && name.test === RegExp.prototype.test;
  const branches = isPattern ? literalsOf(name)?.map((texts) => texts.map(fold)) : undefined;
  if (!branches) return undefined;
  return (parts) => {
    const folded = parts.map(fold);
    return branches.some((texts) => texts.every((text) => spells(folded, text, false)));
  };
}
