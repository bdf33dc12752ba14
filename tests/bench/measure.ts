/** Runs inside Jest. Each workload is a test that appends its samples to the file in `BENCH_OUTPUT`. */
import { appendFileSync } from 'node:fs';
import { Session } from 'node:inspector';
// React Native's preset replaces the global one with a clock of whole milliseconds.
import { performance } from 'node:perf_hooks';

export interface Workload<State> {
  /** Runs before each sample, untimed. */
  before?: () => State | Promise<State>;
  run: (state: State) => unknown;
  /** Runs after each sample, untimed. It gives the answer that all tools must agree on. */
  answer: (result: any, state: State) => unknown;
  countsBytes?: boolean;
  /** It loads nothing on first use, so a first run that takes seconds can be the one sample. */
  isQuery?: boolean;
  effort?: keyof typeof EFFORTS;
}

export interface Measurement {
  name: string;
  milliseconds: number[];
  bytes?: number;
  answer: unknown;
}

declare const ROUND: number;

/** It goes on for `budget` milliseconds, within these numbers of runs. */
type Series = [least: number, most: number, budget: number];

const EFFORTS = {
  full: { warmUp: [1, 10, 500], samples: [3, 40, 1000] },
  brief: { warmUp: [1, 10, 200], samples: [2, 20, 200] },
  /** For work that has just run on a smaller page. */
  warm: { warmUp: [0, 0, 0], samples: [1, 20, 300] },
} satisfies Record<string, Record<string, Series>>;

/** A query that takes this many milliseconds warms itself up. */
const LONG = 3000;

export function measure<State>(
  name: string,
  { before, run, answer, countsBytes, isQuery, effort = 'full' }: Workload<State>,
) {
  let given: unknown;

  async function sample(meter: () => () => number) {
    const state = (await before?.()) as State;
    const read = meter();
    let result = run(state);
    if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function')
      result = await result;
    const reading = read();
    given = await answer(result, state);
    // As between two tests: React and the tools clear what they hold on timers.
    await new Promise((resolve) => setTimeout(resolve));
    return reading;
  }

  async function series([least, most, budget]: Series) {
    const samples: number[] = [];
    const end = performance.now() + budget;
    while (samples.length < least || (samples.length < most && performance.now() < end))
      samples.push(await sample(stopwatch));
    return samples;
  }

  test(name, async () => {
    const { warmUp, samples } = EFFORTS[effort];
    const [first = 0] = await series(warmUp);
    const milliseconds = isQuery && first > LONG ? [first] : await series(samples);
    // To count bytes is slow, and other load on the machine does not change them.
    const bytes = countsBytes && ROUND === 0 ? { bytes: await sample(allocationMeter) } : {};
    expect(given).toBeDefined();
    const measurement: Measurement = { name, milliseconds, ...bytes, answer: given };
    appendFileSync(process.env['BENCH_OUTPUT']!, `${JSON.stringify(measurement)}\n`);
  });
}

function stopwatch() {
  const start = performance.now();
  return () => performance.now() - start;
}

/** The bytes that are allocated, whether or not they are collected meanwhile, by V8's sampler. */
function allocationMeter() {
  const session = new Session();
  session.connect();
  const options = {
    samplingInterval: 1024,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  };
  session.post('HeapProfiler.startSampling', options);

  const total = (node: any): number =>
    node.children.reduce((sum: number, child: any) => sum + total(child), node.selfSize);
  return () => {
    let bytes = NaN;
    session.post(
      'HeapProfiler.stopSampling',
      (_error, { profile }) => (bytes = total(profile.head)),
    );
    session.disconnect();
    return bytes;
  };
}
