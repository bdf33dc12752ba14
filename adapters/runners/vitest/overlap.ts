/** Under `test.concurrent`, the clean-up of one test would unmount the trees of those that still run. */
import type { TestContext } from 'vitest';

import { hasOpenWork } from '#core';
import { reportFailure } from 'furrow';

type Task = TestContext['task'];

const started = new Set<Task>();
const disturbed = new WeakSet<Task>();

export function noteStart({ task }: TestContext): void {
  started.add(task);
}

/** For just before clean-up. Tests that overlap, but leave Furrow alone, are no concern. */
export function refuseOverlap(task: Task): void {
  started.delete(task);
  const running = hasOpenWork() ? [...started].filter((each) => each.result?.state === 'run') : [];
  for (const other of running) disturbed.add(other);
  if (running.length === 0 && !disturbed.has(task)) return;

  reportFailure(
    new Error(
      'Tests of one file cannot run concurrently with Furrow: they share `screen`, the page and ' +
        'clean-up. Remove `.concurrent`, or turn off `sequence.concurrent`. Files still run in parallel.',
    ),
  );
}
