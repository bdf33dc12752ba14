/** What the observers watch, and when they hear of it. A library may keep one observer for a whole file. */
import { hasActQueue, onCommit, realSetImmediate, replaceGlobal, scheduleTimeout } from '#core';
import { describeValue, type HostNode, onCleanup, perTest } from 'furrow';

import { isElement } from '../../html/tree';
import { findElement } from '../../page';
import { causeUnasked, tell } from '../cause';
import { whenMocksEnd } from '../loans';
import { Boxes } from './boxes';

/** Gives an entry if the element has changed since the last call. */
export type Look = (boxes: Boxes) => object | undefined;

type Callback = (entries: object[], observer: Observer) => unknown;

/** After this many reports in a row the event loop gets a turn, or one that feeds itself would hang the test. */
const ROUNDS_PER_TURN = 50;

const test = perTest('dom.mocks.layout.observations', () => ({
  /** It is there from `mockLayout` until the trees are unmounted. */
  observers: undefined as Map<Observer, [Callback, Map<HostNode, Look>]> | undefined,
  isScheduled: false,
  rounds: 0,
}));

/** Calls each observer that has news, once for all of its elements. */
export function tellObservers(): void {
  for (const [observer, [callback]] of Array.from(test().observers ?? [])) {
    const entries = takeEntries(observer);
    if (entries.length > 0) tell(() => callback.call(observer, entries, observer));
  }
}

export function takeEntries(observer: Observer): object[] {
  const boxes = new Boxes();
  const [, looks] = test().observers?.get(observer) ?? [];
  return Array.from(looks?.values() ?? []).flatMap((look) => look(boxes) ?? []);
}

/** As in a browser, a report never comes during `observe`. It comes before the render or `act` returns. */
function tellAfterRender(): void {
  const state = test();
  if (state.isScheduled || !state.observers?.size) return;
  state.isScheduled = true;
  scheduleTimeout(() => {
    state.isScheduled = false;
    // With no `act` open, React would blame the test for an update that is the mock's.
    const restore = hasActQueue() ? undefined : replaceGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    tellObservers();
    restore?.();
  });
}

/** For what Furrow does not commit: the change of a script, or of a root that others made. */
function tellAfterMutation(): void {
  const state = test();
  if (!state.observers?.size) return;
  if (state.rounds++ === 0) {
    realSetImmediate(() => {
      const isOwed = state.rounds > ROUNDS_PER_TURN && state.observers;
      state.rounds = 0;
      if (isOwed) tellAfterMutation();
    });
  }
  if (state.rounds <= ROUNDS_PER_TURN) causeUnasked(tellObservers);
}

export function beginObserving(): void {
  const state = test();
  state.observers = new Map();
  const stopCommits = onCommit(tellAfterRender);
  const mutations = new MutationObserver(tellAfterMutation);
  mutations.observe(document, { attributes: true, childList: true, subtree: true });

  function end(): void {
    state.observers = undefined;
    stopCommits();
    mutations.disconnect();
  }
  // To unmount a tree is no news.
  onCleanup(end, 'abandon');
  whenMocksEnd(end);
}

/** What the two kinds of observer share. */
export abstract class Observer {
  readonly #callback: Callback;

  constructor(callback: unknown) {
    if (typeof callback !== 'function') {
      throw new TypeError(`An observer expects a function, but got ${describeValue(callback)}.`);
    }
    this.#callback = callback as Callback;
  }

  protected abstract lookAt(node: HostNode): Look;

  observe(target: unknown): void {
    const node = elementArgument(target, 'observe');
    const { observers } = test();
    const [, looks = new Map<HostNode, Look>()] = observers?.get(this) ?? [];
    if (looks.has(node)) return;
    observers?.set(this, [this.#callback, looks.set(node, this.lookAt(node))]);
    tellAfterRender();
  }

  unobserve(target: unknown): void {
    const node = elementArgument(target, 'unobserve');
    test().observers?.get(this)?.[1].delete(node);
  }

  disconnect(): void {
    test().observers?.delete(this);
  }
}

function elementArgument(target: unknown, method: string): HostNode {
  const node = findElement(target);
  if (isElement(node)) return node;
  throw new TypeError(`\`${method}\` expects an element, but got ${describeValue(target)}.`);
}
