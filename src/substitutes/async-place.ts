/**
 * Runs async components, each once for its props.
 *
 * React throws away what it was mounting when a component suspends, and later starts again. So a
 * run is kept by its place in the tree, where the next attempt finds it. That only works if the
 * next attempt brings the same props. A parent that passes a new function each time would bring
 * others for ever, so such a run is deferred: the parent commits first, and keeps its state.
 */
import { startTransition, useLayoutEffect, useState, version, type ReactNode } from 'react';

import { commitCount } from '../renderer/current-fiber';
import { Tag, type Fiber } from '../renderer/fiber';
import type { Props } from '../renderer/host-node';
import { substitute, type Original } from '../renderer/substitute';
import { typeName } from '../tree/component-type';
import { Run, type AsyncComponent } from './async-run';
import { tagOf } from './layers';
import { outputOf, Refreshes } from './refreshes';
import { areSame, isData } from './same-props';

interface Place {
  readonly component: AsyncComponent;
  /** The run whose output is committed. */
  shown?: Run;
  /** The run whose output the last render gave. */
  rendered?: Run | undefined;
  /** The run for the last props, until it is shown. */
  next?: Run | undefined;
  /** The commit count at which the error of `next` was last thrown. */
  thrownAt?: number | undefined;
}

/** React 18 fails an urgent update that suspends with no boundary above. */
const CAN_SUSPEND_ROOT = !version.startsWith('18.');

/** The async components of one root. */
export class AsyncPlaces {
  readonly refreshes = new Refreshes();
  /** By path, the places that have yet to commit. */
  readonly #mounting = new Map<string, Place>();
  /** By the props of an element. One that is hidden and shown again keeps its output. */
  readonly #finished = new WeakMap<Props, Run>();

  /** Has a fiber of `type`, which is `component` or a `memo` of it, render through a run. */
  take(fiber: Fiber, type: unknown, component: AsyncComponent): void {
    const ancestors = ancestorsOf(fiber);
    const path = JSON.stringify([fiber, ...ancestors].map(stepTo));
    const earlier = this.#mounting.get(path);
    const isRetry = earlier?.component === component && !isReset(earlier, ancestors);
    const place: Place = isRetry ? earlier : { component };
    this.#mounting.set(path, place);

    const { refreshes } = this;
    const hasFallback = ancestors.some(({ tag }) => tag === Tag.Suspense);
    // Elements from a test or from an async component are made outside any render, and only once.
    const isRemade = Boolean(fiber._debugOwner);
    const mustDefer = (props: Props): boolean =>
      (!hasFallback && !CAN_SUSPEND_ROOT) ||
      place.next?.generation === refreshes.generation ||
      (isRemade && !isData(props));

    const useRun = (props: Props): Run => {
      const oldest = refreshes.useGeneration();
      const fits = (run: Run | undefined): boolean =>
        run?.component === component && run.generation >= oldest && areSame(run.props, props);
      return (
        [place.shown, place.next, this.#finished.get(props)].find(fits) ??
        (place.next = new Run(component, props, mustDefer(props), refreshes.generation))
      );
    };

    const onCommit = (run: Run, props: Props): void => {
      if (this.#mounting.get(path) === place) this.#mounting.delete(path);
      if (run.status !== 'fulfilled') return;
      place.shown = run;
      if (place.next === run) place.next = undefined;
      this.#finished.set(props, run);
    };

    const newRun: Original['newRun'] = () =>
      place.rendered === place.shown ? undefined : { replaces: place.shown?.props };
    const original = { tag: tagOf(type), type, isStub: false, newRun };
    substitute(fiber, runner(place, hasFallback, useRun, onCommit), original, typeName(type));
  }
}

function runner(
  place: Place,
  hasFallback: boolean,
  useRun: (props: Props) => Run,
  onCommit: (run: Run, props: Props) => void,
): (props: Props) => ReactNode {
  return (props) => {
    /** The deferred run that has started. A new object renders again. */
    const [started, setStarted] = useState<{ run?: Run }>({});
    const run = useRun(props);
    const isOpen = run.status === 'new' || run.status === 'pending';

    useLayoutEffect(() => {
      onCommit(run, props);
      if (!isOpen) return;
      run.start();
      setStarted({ run });
      const show = (): void => setStarted((latest) => ({ ...latest }));
      // The components inside will run again too, and must not bring back their fallbacks.
      const isRefresh = place.shown && place.shown.generation < run.generation;
      void run.ended.then(() => (isRefresh ? startTransition(show) : show()));
    }, [run, isOpen]);

    if (run.status === 'rejected') {
      place.thrownAt = commitCount();
      throw run.error;
    }
    place.rendered = isOpen ? place.shown : run;
    if (!isOpen) return outputOf(run);
    if (!run.isDeferred) run.start();
    // Old output stays up for a deferred run: showing it again would rerun the parent's effects.
    const showsFallback = started.run === run && hasFallback && !place.shown;
    if (!run.isDeferred || showsFallback) throw run.ended;
    return outputOf(place.shown);
  };
}

/** Suspense gives its content and its fallback the same index. Their tags tell them apart. */
function stepTo({ tag, key, index }: Fiber): unknown {
  return [tag, key ?? index];
}

function ancestorsOf(fiber: Fiber): Fiber[] {
  const ancestors: Fiber[] = [];
  for (let above = fiber.return; above; above = above.return) ancestors.push(above);
  return ancestors;
}

/** Whether a failure here has been shown, so that this mount is a new try that someone asked for. */
function isReset({ thrownAt }: Place, ancestors: Fiber[]): boolean {
  if (thrownAt === undefined || thrownAt === commitCount()) return false;
  // A boundary that has never committed has shown nothing: a sibling suspended it meanwhile.
  return ancestors.find(isErrorBoundary)?.alternate !== null;
}

function isErrorBoundary({ tag, type, stateNode }: Fiber): boolean {
  if (tag !== Tag.Class) return false;
  return 'getDerivedStateFromError' in Object(type) || 'componentDidCatch' in Object(stateNode);
}
