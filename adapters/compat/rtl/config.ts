/** Testing Library's options. The few that the core also has are passed on to it. */
import { configure as configureFurrow, getConfig as furrowConfig } from '../../dom/config';
import { inAct } from './act';
import { elementError } from './element-error';

export interface Config {
  testIdAttribute: string;
  asyncUtilTimeout: number;
  /** The default of a role query's `hidden` option. */
  defaultHidden: boolean;
  /** The selector for what `getByText` and `prettyDOM` pass over. */
  defaultIgnore: string;
  /** Throw where a more accessible query would find the same element. */
  throwSuggestions: boolean;
  /** Have the error of a wait point into its callback, and not at the wait. */
  showOriginalStackTrace: boolean;
  reactStrictMode: boolean;
  /** When a test can only be waiting for a timer, jump to it. This option is Furrow's own. */
  skipIdleTime: boolean;
  getElementError: (message: string | null, container: Element) => Error;
  // oxlint-disable typescript/no-explicit-any -- Suites type their own wrappers in every way.
  /** Runs each wait and each user action. */
  asyncWrapper: (run: (...args: any[]) => any) => Promise<any>;
  /** Runs the dispatch of each event. */
  eventWrapper: (run: (...args: any[]) => any) => any;
  // oxlint-enable typescript/no-explicit-any
  /** Has no effect: Furrow renders after each step of a fake clock by itself. */
  unstable_advanceTimersWrapper: (run: (...args: unknown[]) => unknown) => unknown;
  /** Has no effect: no page computes the content of pseudo-elements. */
  computedStyleSupportsPseudoElements: boolean;
}

export type ConfigFn = (current: Config) => Partial<Config>;

const CORE_OPTIONS = ['asyncUtilTimeout', 'skipIdleTime', 'testIdAttribute'] as const;

type OwnConfig = Omit<Config, (typeof CORE_OPTIONS)[number]>;

/** Each loaded copy has its own, as in Testing Library: `eventWrapper` must flush that copy's React. */
const own: OwnConfig = {
  defaultHidden: false,
  defaultIgnore: 'script, style',
  throwSuggestions: false,
  showOriginalStackTrace: false,
  reactStrictMode: false,
  getElementError: (message, container) => elementError(message, container, own.defaultIgnore),
  asyncWrapper: (run) => run() as Promise<unknown>,
  eventWrapper: inAct,
  unstable_advanceTimersWrapper: (run) => run(),
  computedStyleSupportsPseudoElements: false,
};

export function getConfig(): Config {
  const { asyncUtilTimeout, skipIdleTime, testIdAttribute } = furrowConfig();
  return { ...own, asyncUtilTimeout, skipIdleTime, testIdAttribute };
}

/** Runs the dispatch of an event. It is on the path of each key, so it copies no options. */
export function wrapEvent<Result>(dispatch: () => Result): Result {
  return own.eventWrapper(dispatch) as Result;
}

/** Sets options, or those that a function makes of the present ones. */
export function configure(change: Partial<Config> | ConfigFn): void {
  const given = typeof change === 'function' ? change(getConfig()) : change;
  for (const name of CORE_OPTIONS) if (name in given) configureFurrow({ [name]: given[name] });
  Object.assign(own, given);
}
