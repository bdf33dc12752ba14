/**
 * For the diff of a failed `toBe` or `toEqual`, Jest copies both sides deeply, through every getter.
 * From a handle, that would reach the whole tree and its fibers. This names all that it may copy.
 */
export function copyOnly(prototype: object, names: string[]): void {
  Object.defineProperty(prototype, Symbol.for('@jest/serializableProperties'), { value: names });
}
