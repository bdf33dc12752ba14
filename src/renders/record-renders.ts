import { captureCallSite, misuse } from '../environment/call-site';
import { onCleanup, untilCleanup } from '../environment/cleanup';
import { describeValue } from '../environment/describe-value';
import { answerForFailures, reportFailure } from '../environment/failures';
import { realNow } from '../environment/real-globals';
import { checkReact } from '../hosts/react';
import { onRootCommit } from '../renderer/current-fiber';
import { hasWorkToDo, type FiberRoot } from '../renderer/fiber';
import { catchUp } from '../renderer/perform';
import { flushAsync } from '../waiting/flush-async';
import { pause } from '../waiting/pause';
import { checkAllHeard, hearOtherRoots, rootsInDocument } from './other-roots';
import { readCommit } from './read-commit';
import {
  createRecord,
  withoutPrimitives,
  type Commit,
  type Entry,
  type RenderRecord,
} from './record';
import { screenText } from './screen-text';

/** How many milliseconds another renderer gets for the updates that the action has left it. */
const PATIENCE = 1000;

/**
 * Runs `action`, and tells which components rendered meanwhile, and why. The record ends once the
 * action has, its updates are committed, and the promises that are ready have run.
 */
export async function recordRenders(action: () => unknown): Promise<RenderRecord> {
  if (typeof action !== 'function') {
    throw misuse(
      `\`recordRenders\` expects a function, but got ${describeValue(action)}. ` +
        'Write `recordRenders(() => …)`, so that the action starts after the record does.',
    );
  }
  checkReact();
  // What was waiting already is not the action's doing.
  catchUp();

  const atCallSite = captureCallSite();
  const answer = answerForFailures();
  const isSameTest = untilCleanup();
  const commits: Commit[] = [];
  const entries: Entry[] = [];
  const roots = new Set<FiberRoot>();
  const stop = listen((root) => {
    roots.add(root);
    const read = readCommit(root, commits.length + 1);
    const text = screenText(root);
    // React 19 commits again after it has tried what is behind a fallback, with nothing to show.
    if (read.length === 0 && text === commits.at(-1)?.text) return;
    for (const entry of read) entries.push(entry);
    commits.push({ renders: withoutPrimitives(read).map(({ render }) => render), text });
  });

  try {
    await action();
    if (!isSameTest()) throw atCallSite(new Error('`cleanup` has ended this record too early.'));
    if (!(await comesToRest(roots, answer))) throw atCallSite(unfinished());
    checkAllHeard();
  } finally {
    stop();
  }
  return createRecord(commits, entries);
}

/** Hears of the commits of all roots, until it is stopped or the test ends. */
function listen(listener: (root: FiberRoot) => void): () => void {
  const stops = [
    hearOtherRoots(),
    onRootCommit((root) => {
      // An error in the midst of a commit would break the renderer for every later test.
      try {
        listener(root);
      } catch (error) {
        reportFailure(error);
      }
    }),
    onCleanup(stop, 'abandon'),
  ];
  function stop(): void {
    for (const each of stops.splice(0)) each();
  }
  return stop;
}

/** Furrow flushes its own roots. For another renderer's, it can only wait. */
async function comesToRest(heard: Set<FiberRoot>, answer: () => void): Promise<boolean> {
  let deadline: number | undefined;
  for (;;) {
    const isAtRest = await flushAsync(answer);
    if (isAtRest && ![...heard, ...rootsInDocument()].some(hasWorkToDo)) return true;
    if (realNow() > (deadline ??= realNow() + PATIENCE)) return false;
    await pause(1);
  }
}

function unfinished(): Error {
  return new Error(
    `React still had updates to render ${PATIENCE} ms after the action, so the record would be ` +
      'incomplete. If `recordRenders` is inside `act`, put `act` inside it instead. If not, look ' +
      'for an effect that sets state after every render.',
  );
}
