/** Random programs of timers and promises log the same in real time and with idle time skipped. */
import { setTimeout as delay } from 'node:timers/promises';

import fc from 'fast-check';
import { configure } from 'furrow';

/** Milliseconds between two moments of a program. */
const BEAT = 40;

const TIMERS = ['timeout', 'sleep', 'interval', 'cleared', 'refreshed'] as const;
const AT_ONCE = ['promise', 'microtask', 'tick', 'immediate'] as const;

interface Step {
  kind: (typeof TIMERS | typeof AT_ONCE)[number];
  beats: number;
  next: Step[];
}

const steps = (depth: number): fc.Arbitrary<Step[]> =>
  depth === 0
    ? fc.constant([])
    : fc.array(
        fc.record({
          kind: fc.constantFrom(...TIMERS, ...AT_ONCE),
          beats: fc.integer({ min: 1, max: 5 }),
          next: steps(depth - 1),
        }),
        { minLength: 1, maxLength: 3 },
      );

/**
 * Runs a program, and gives its log. Two timers for one moment are a race in real time, unless they
 * were set together and nothing follows them. So the second is moved on to a beat that is free.
 * The log is in doubt if the machine was so busy that a step came half a beat late.
 */
async function run(program: Step[]) {
  const log: string[] = [];
  const setAt = new Map<number, number>();
  const start = { date: Date.now(), performance: performance.now() };
  let isInDoubt = false;

  const runAll = (list: Step[], path: string, beat: number): Promise<unknown> =>
    Promise.all(list.map((step, index) => runStep(step, `${path}/${index}`, beat)));

  function reserve(beat: number, beats: number, times: number, isLast: boolean): number {
    const dues = Array.from({ length: times }, (_, index) => beat + beats * (index + 1));
    const mark = isLast && times === 1 ? beat : NaN;
    if (dues.some((due) => setAt.has(due) && setAt.get(due) !== mark)) {
      return reserve(beat, beats + 1, times, isLast);
    }
    for (const due of dues) setAt.set(due, mark);
    return beats;
  }

  function runStep({ kind, beats: wanted, next }: Step, path: string, beat: number) {
    const times = kind === 'interval' || kind === 'refreshed' ? 2 : 1;
    const isTimer = TIMERS.includes(kind as never);
    const beats = isTimer ? reserve(beat, wanted, times, next.length === 0) : 0;
    const duration = beats * BEAT;

    return new Promise((resolve) => {
      let count = 0;
      const fire = () => {
        count += 1;
        const elapsed = (performance.now() - start.performance) / BEAT;
        isInDoubt ||= elapsed - (beat + beats * count) > 0.45;
        const date = (Date.now() - start.date) / BEAT;
        log.push(`${path} ${kind} at ${Math.round(elapsed)}, ${Math.round(date)}`);
        if (count === times) resolve(runAll(next, path, beat + beats * times));
      };

      const starters = {
        timeout: () => setTimeout(fire, duration),
        sleep: () => delay(duration).then(fire),
        interval() {
          const timer = setInterval(() => (fire(), count === 2 && clearInterval(timer)), duration);
        },
        cleared() {
          const timer = setTimeout(() => log.push(`${path} was not cleared`), duration + BEAT);
          setTimeout(() => (clearTimeout(timer), fire()), duration);
        },
        refreshed() {
          const timer = setTimeout(() => (fire(), count === 1 && timer.refresh()), duration);
        },
        promise: () => Promise.resolve().then(fire),
        microtask: () => queueMicrotask(fire),
        tick: () => process.nextTick(fire),
        immediate: () => setImmediate(fire),
      };
      void starters[kind]();
    });
  }

  await runAll(program, '', 0);
  return { log, isInDoubt };
}

async function logOf(program: Step[]): Promise<string[]> {
  for (;;) {
    const { log, isInDoubt } = await run(program);
    if (!isInDoubt) return log;
  }
}

it('logs the same order and the same times either way', async () => {
  const programs = fc.sample(steps(3), { seed: 16, numRuns: 100 });
  // In real time they run side by side, or the test would take minutes.
  const real = await Promise.all(
    programs.map((program, index) => delay(index * 3).then(() => logOf(program))),
  );
  expect(real.flat().length).toBeGreaterThan(1000);

  configure({ skipIdleTime: true });
  for (const [index, program] of programs.entries()) {
    await delay(1);
    expect({ program, log: await logOf(program) }).toEqual({ program, log: real[index] });
  }
});
