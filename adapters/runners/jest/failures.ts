interface CircusState {
  /** Each is an error, or an error and the place of its test. */
  currentlyRunningTest?: { errors: unknown[] } | null;
}

/** What has failed the running test. Jest tells no hook, so this reads its runner's state. */
export function failuresOfTest(): unknown[] {
  const key = Object.getOwnPropertySymbols(globalThis).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  const state = key && (Reflect.get(globalThis, key) as CircusState | undefined);
  return state?.currentlyRunningTest?.errors.map((entry) => [entry].flat()[0]) ?? [];
}
