/** Furrow's options in a runner's configuration. They reach a test file through its global object. */
export interface RunnerOptions {
  /** When a test can only be waiting for a timer, jump to it. Off by default. */
  readonly skipIdleTime?: boolean | undefined;
  /** With `false`, a request that nothing mocks is refused. */
  readonly network?: boolean | undefined;
}

const KEY = Symbol.for('furrow.runnerOptions');

export function leaveOptions(global: object, { skipIdleTime, network }: RunnerOptions = {}): void {
  Object.defineProperty(global, KEY, { value: { skipIdleTime, network }, configurable: true });
}

export function optionsLeftIn(global: object): RunnerOptions | undefined {
  return Reflect.get(global, KEY) as RunnerOptions | undefined;
}
