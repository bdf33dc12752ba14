/** Furrow's options in a runner's configuration. They reach a test file through its global object. */
export interface RunnerOptions {
  /** When a test can only be waiting for a timer, jump to it. Off by default. */
  readonly skipIdleTime?: boolean | undefined;
}

const KEY = Symbol.for('furrow.runnerOptions');

export function leaveOptions(global: object, { skipIdleTime }: RunnerOptions = {}): void {
  Object.defineProperty(global, KEY, { value: { skipIdleTime }, configurable: true });
}

export function optionsLeftIn(global: object): RunnerOptions | undefined {
  return Reflect.get(global, KEY) as RunnerOptions | undefined;
}
