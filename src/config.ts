import type { JSXElementConstructor, ReactElement, ReactNode } from 'react';

import type { DebugOptions } from './debug/debug-options';
import { misuse } from './environment/call-site';
import { checkDuration, describeValue } from './environment/describe-value';
import { sharedState } from './environment/shared-state';
import { checkOptionsOnHost } from './hosts/node';
import { setSkipping } from './idle-time';
import { setNetwork } from './network';
import type { Props } from './renderer/host-node';
import { schedulerOptions } from './renderer/scheduler';
import { checkStubOptions } from './substitutes/options';

export interface SettleOptions {
  /** Wait for timeouts that fall due within this many milliseconds. Defaults to 1,000. */
  timers?: number | undefined;
  /** Fail if a fetch or a handler is still open after this many milliseconds. Defaults to 4,000. */
  timeout?: number | undefined;
}

export interface RenderOptions {
  /** An element or a component to put around the tree. */
  wrapper?:
    ReactElement | JSXElementConstructor<{ children: ReactElement & ReactNode }> | undefined;
  /** Render in Strict Mode. */
  strict?: boolean | undefined;
  /** Components that only render their children, and run none of their own code. */
  stub?: readonly JSXElementConstructor<never>[] | undefined;
  /** Stub every component below the one that is passed. */
  shallow?: boolean | undefined;
  /** What a ref on a host element receives. Return `undefined` for the platform's default. */
  mockRef?: ((element: ReactElement<Props, string>) => unknown) | undefined;
  /** Default options for `debug`. */
  debugger?: DebugOptions | undefined;
  /** What the `…AndWait` calls wait for. */
  settle?: SettleOptions | undefined;
}

export interface Config extends RenderOptions {
  /** How long `waitFor` and `findBy…` keep trying, in milliseconds. Defaults to 1,000. */
  asyncUtilTimeout: number;
  /** Whether queries match hidden elements. Defaults to `false`. */
  defaultIncludeHiddenElements: boolean;
  /** React Native Testing Library's name for `debugger`. */
  defaultDebugOptions?: DebugOptions | undefined;
  /** How many characters of the tree an error prints. Defaults to 7,000. */
  printLimit: number;
  /** Have React record who made each element, for `captureOwnerStack`. Slow, so off by default. */
  ownerStacks: boolean;
  /** When a test can only be waiting for a timer, jump to it. Holds for the file. Off by default. */
  skipIdleTime: boolean;
  /** With `false`, a `fetch` or `XMLHttpRequest` that nothing mocks is refused. Holds for the file. */
  network: boolean;
}

const state = sharedState('config', () => {
  const defaults: Config = {
    wrapper: undefined,
    strict: false,
    stub: undefined,
    shallow: false,
    mockRef: undefined,
    debugger: undefined,
    settle: undefined,
    asyncUtilTimeout: 1000,
    defaultIncludeHiddenElements: false,
    defaultDebugOptions: undefined,
    printLimit: 7000,
    ownerStacks: false,
    skipIdleTime: false,
    network: true,
  };
  return { defaults, current: defaults, listeners: new Set<() => void>() };
});

/** The options in force. */
export function getConfig(): Readonly<Config> {
  return state.current;
}

/** Sets defaults for every later call. An option that is `undefined` goes back to its own default. */
export function configure(options: Partial<Config>): void {
  const next = { ...state.current };
  for (const [name, value] of Object.entries(options) as [keyof Config, unknown][]) {
    checkOption(name, value);
    Object.assign(next, { [name]: value ?? state.defaults[name] });
  }
  checkSettleOptions(next.settle);
  checkStubOptions(next);
  checkOptionsOnHost(next);
  apply(next);
}

/** Drops all that `configure` set. */
export function resetToDefaults(): void {
  apply(state.defaults);
}

/** Adds a platform's own options. Returns `configure` and `getConfig`, with types that know them. */
export function extendConfig<Extra extends object>(
  defaults: Extra,
): {
  configure: (options: Partial<Config & Extra>) => void;
  getConfig: () => Readonly<Config & Extra>;
} {
  state.defaults = { ...defaults, ...state.defaults };
  state.current = { ...defaults, ...state.current };
  return { configure, getConfig: () => state.current as Config & Extra };
}

export function checkSettleOptions(options: SettleOptions | undefined): void {
  if (options !== undefined && typeof options !== 'object') {
    throw misuse(
      `\`settle\` must be an object such as \`{ timers: 2000 }\`, but it is ${describeValue(options)}.`,
    );
  }
  checkDuration('settle.timers', options?.timers);
  checkDuration('settle.timeout', options?.timeout);
}

function checkOption(name: keyof Config, value: unknown): void {
  if (!Object.hasOwn(state.defaults, name)) {
    const known = Object.keys(state.defaults).join(', ');
    throw misuse(`\`configure\` has no option \`${name}\`. Its options are: ${known}.`);
  }

  const kind = typeof state.defaults[name];
  if (name === 'asyncUtilTimeout') checkDuration(name, value);
  else if (value !== undefined && kind !== 'undefined' && typeof value !== kind) {
    throw misuse(`\`${name}\` must be a ${kind}, but it is ${describeValue(value)}.`);
  }
}

/** Calls `listener` after each change of the options, for the rest of the file. */
export function onConfigChange(listener: () => void): void {
  state.listeners.add(listener);
}

function apply(config: Config): void {
  state.current = config;
  schedulerOptions.ownerStacks = config.ownerStacks;
  setSkipping(config.skipIdleTime);
  setNetwork(config.network);
  for (const listener of state.listeners) listener();
}
