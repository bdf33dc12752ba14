/** Tells the runner's own timers from the test's, by the code that sets them. They keep real time. */

/** Code that only passes a call of `setTimeout` on to Node. */
const GO_BETWEEN =
  /^node:(?!internal\/test_runner)|[\\/](jsdom|happy-dom|@happy-dom[\\/]jest-environment)[\\/]lib[\\/]/;

const RUNNER =
  /^node:internal\/test_runner|[\\/](jest-(circus|jasmine2|runner|worker)|@jest[\\/](core|reporters)|@vitest[\\/]runner|mocha)[\\/](build|dist|lib)[\\/]|[\\/]vitest[\\/]dist[\\/]chunks[\\/]run\./;

/** The functions in which Jest and Vitest set the time limit of a test or a hook. */
const SETS_LIMIT = /^(callAsyncCircusFn|runWithTimeout|TaskDeadline)$/;

/** The time limit of a hook of Furrow's. A timer of this delay is the runner's, whatever its version. */
export const PROBE_LIMIT = 86_400_013;

const DEPTH = 16;

export type Origin = 'test' | 'runner' | 'time limit';

/** Where that timer was set. */
let probedPlace: string | undefined;

/** Who is setting the timer that is being made at this moment. */
export function originOfTimer(delay: number): Origin {
  const frames = callStack();
  // Below Furrow's own frames come those of Node's `Timeout`, and then whoever asked for it.
  const inNode = frames.findIndex((frame) => frame.getFileName()?.startsWith('node:'));
  const caller = frames.findIndex((frame, index) => index > inNode && !isGoBetween(frame));
  const file = frames[caller]?.getFileName() ?? '';

  // With its callers, since a spy or a wrapper on `setTimeout` is the same place for everyone.
  const place = frames
    .slice(caller, caller + 3)
    .map(placeOf)
    .join();
  if (delay === PROBE_LIMIT) probedPlace = place;
  if (place === probedPlace) return 'time limit';

  if (!RUNNER.test(file)) return 'test';
  const names = frames.slice(caller, caller + 3).map((frame) => frame.getFunctionName() ?? '');
  return names.some((name) => SETS_LIMIT.test(name)) ? 'time limit' : 'runner';
}

function placeOf(frame: NodeJS.CallSite): string {
  return `${frame.getFileName()}:${frame.getLineNumber()}:${frame.getColumnNumber()}`;
}

function isGoBetween(frame: NodeJS.CallSite): boolean {
  const file = frame.getFileName();
  // `apply` is the trap of a proxy, such as the one with which `furrow/environment` watches timers.
  return !file || GO_BETWEEN.test(file) || frame.getFunctionName() === 'apply';
}

function callStack(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = (_error, frames): unknown => frames;
  Error.stackTraceLimit = DEPTH;
  try {
    const { stack } = new Error();
    return Array.isArray(stack) ? stack : [];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
