/**
 * A value that every loaded copy of Furrow shares. `jest.resetModules()` loads a second copy, and
 * the clean-up that the first one registered must still find the roots and mocks of the second.
 */
export function sharedState<State extends object>(name: string, create: () => State): State {
  const slots = globalThis as Record<symbol, State | undefined>;
  return (slots[Symbol.for(`furrow.${name}`)] ??= create());
}
