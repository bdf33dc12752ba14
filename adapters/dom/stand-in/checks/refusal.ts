/** The page's errors have jsdom's names and words, since tests and error boundaries match on them. */
import { misuse } from 'furrow';

import { isUnderPreset } from '../../preset';

/** A suite that comes from jsdom gets its words alone. Any other gets the advice too. */
export function refusal(name: string, words: string, advice?: string): Error {
  const message = advice && !isUnderPreset() ? `${words}\n${advice}` : words;
  return name === 'TypeError' ? misuse(message) : new DOMException(message, name);
}

export function outOfRange(advice?: string): Error {
  return refusal('IndexSizeError', 'The index is not in the allowed range.', advice);
}

/** For a value that a property of this class cannot take. */
export function badValue(owner: string, property: string, problem: string): Error {
  const words = `Failed to set the '${property}' property on '${owner}': The provided value ${problem}.`;
  return refusal('TypeError', words);
}

/** The value as a number, for a property that takes no `NaN`. */
export function finite(owner: string, property: string, value: unknown): number {
  if (Number.isFinite(Number(value))) return Number(value);
  throw badValue(owner, property, 'is not a finite floating-point value');
}

/** The first argument of a list's method, which needs one. */
export function soleArgument(owner: string, method: string, args: readonly unknown[]): unknown {
  if (args.length > 0) return args[0];
  const problem = '1 argument required, but only 0 present.';
  throw refusal('TypeError', `Failed to execute '${method}' on '${owner}': ${problem}`);
}

export function badReceiver(owner: string, member: string): Error {
  const words = `'${member}' called on an object that is not a valid instance of ${owner}.`;
  return refusal('TypeError', words);
}

/** A value as the DOM makes a text of it. Unlike `String`, this throws for a symbol. */
export function asText(value: unknown): string {
  return `${value as string}`;
}

/** A class as scripts get it, where only the page makes instances. */
export function withoutConstructor(Class: { prototype: object }): object {
  function Facade(): never {
    throw refusal('TypeError', 'Illegal constructor');
  }
  Facade.prototype = Class.prototype;
  Reflect.deleteProperty(Facade, 'name');
  Object.defineProperty(Class.prototype, 'constructor', { value: Facade });
  return Object.setPrototypeOf(Facade, Class) as object;
}
