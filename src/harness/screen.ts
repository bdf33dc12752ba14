/** One `screen` serves every entry point. It stands for the latest render, on whichever platform. */
import { errorAtCallSite } from '../environment/call-site';
import { onCleanup, perTest } from '../environment/cleanup';
import { sharedState } from '../environment/shared-state';
import type { Result } from './result';

type Members = Record<string | symbol, unknown>;

/** What `screen` does not declare comes from the latest result, to which a helper may have added. */
const additions = new Proxy({} as Members, {
  get: (plain, name): unknown => plain[name] ?? shown().members?.[name],
});

const state = sharedState('screen', () => ({ screen: Object.create(additions) as Members }));
const shown = perTest('screen', () => ({
  members: null as Members | null,
  onChange: undefined as (() => void) | undefined,
}));

/** The result of the latest render. A platform's entry has it with the types of its queries. */
export const screen = state.screen as object as Result;

function latest(): Members {
  const { members } = shown();
  if (members) return members;
  throw errorAtCallSite(
    '`screen` has nothing to show: nothing has been rendered in this test. Call `render` first.',
  );
}

/** Has `screen` stand for `members` until the next render or clean-up. */
export function showOnScreen(members: object): void {
  const now = shown();
  now.onChange?.();
  now.onChange = undefined;
  now.members = members as Members;
}

export function isScreenBlank(): boolean {
  return shown().members === null;
}

/** Calls `listener` once `screen` no longer stands for what it does now. */
export function onScreenChange(listener: () => void): void {
  const withdraw = onCleanup(listener);
  shown().onChange = () => {
    withdraw();
    listener();
  };
}

/** Gives `screen` methods that can be destructured before a render, and properties. */
export function declareOnScreen(methods: string[], properties: (string | symbol)[]): void {
  for (const name of methods) {
    state.screen[name] ??= (...args: unknown[]): unknown => {
      const method = latest()[name];
      if (typeof method === 'function') return Reflect.apply(method, undefined, args);
      throw new Error(`The platform of the latest render has no \`screen.${name}\`.`);
    };
  }
  for (const name of properties) {
    Object.defineProperty(state.screen, name, { get: () => latest()[name], configurable: true });
  }
}
