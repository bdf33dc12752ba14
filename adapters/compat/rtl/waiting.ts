import { errorAtCallSite, sharedState } from 'furrow';

import { finishStep } from '../../../src/waiting/flush-async';
import { waitAtPace, type Pace } from '../../../src/waiting/wait-for';
import { getConfig } from './config';
import { ELEMENT_ERROR } from './element-error';
import { pageDocument } from './nodes';
import { watchMarkup } from './watch-markup';

export interface waitForOptions {
  /** What is watched for changes, and what the error prints. Defaults to the document. */
  container?: HTMLElement | undefined;
  timeout?: number | undefined;
  interval?: number | undefined;
  /** Makes the error to throw of the last one. By default, it adds the markup to its message. */
  onTimeout?: ((error: Error) => Error) | undefined;
  showOriginalStackTrace?: boolean | undefined;
  /** The changes in `container` that lead to a try between two intervals. Defaults to all. */
  mutationObserverOptions?: MutationObserverInit | undefined;
}

/** Testing Library moves a fake clock by a whole interval before each further try. */
const PACE: Pace = {
  fakeStep: (_, interval) => interval,
  triesAtDeadline: true,
  finish: finishStep,
};

const tries = sharedState('rtl.tries', () => ({ depth: 0 }));

/** Whether a wait is calling its callback. A role query words its miss differently there. */
export function isInWait(): boolean {
  return tries.depth > 0;
}

function reword(error: Error, message: string): Error {
  const { message: before, stack } = error;
  Object.defineProperty(error, 'message', { value: message, writable: true, configurable: true });
  return Object.assign(error, { stack: stack?.replace(before, () => message) });
}

async function wait<Value>(
  callback: () => Value | Promise<Value>,
  options: waitForOptions,
): Promise<Value> {
  const { timeout, interval, onTimeout, showOriginalStackTrace, mutationObserverOptions } = options;
  const container = options.container ?? (pageDocument() as unknown as Element);
  if (typeof callback !== 'function') {
    throw new TypeError('Received `callback` arg must be a function');
  }
  const check = (): Value | Promise<Value> => {
    tries.depth += 1;
    try {
      return callback();
    } finally {
      tries.depth -= 1;
    }
  };
  const keepsStack = showOriginalStackTrace ?? getConfig().showOriginalStackTrace;
  const finish = (error: Error): Error => {
    reword(error, error.message.replace(/^(Timed out in waitFor) after .*/, '$1.'));
    if (onTimeout) return onTimeout(error);
    return reword(error, getConfig().getElementError(error.message, container).message);
  };
  const watch = watchMarkup(container, mutationObserverOptions);
  return waitAtPace({ ...PACE, keepsStack, watch }, check, {
    timeout,
    interval,
    onTimeout: finish,
  });
}

/** Calls `callback` until it stops throwing, and gives its result. It advances fake timers itself. */
export function waitFor<Value>(
  callback: () => Value | Promise<Value>,
  options?: waitForOptions,
): Promise<Value> {
  return getConfig().asyncWrapper(() => wait(callback, { ...options })) as Promise<Value>;
}

function isThere(found: unknown): boolean {
  return Array.isArray(found) ? found.length > 0 : Boolean(found);
}

function topOf(element: Element): Element {
  return element.parentElement ? topOf(element.parentElement) : element;
}

/** The way to list those of the elements that are still in the tree where they are now. */
function remainingOf(elements: Element[]): () => Element[] {
  const tops = elements.map(topOf);
  return () =>
    elements.filter((element, place) => tops[place] !== element && tops[place]?.contains(element));
}

/** Waits until the elements have left their tree, or until a function finds none. */
export async function waitForElementToBeRemoved<Found>(
  target: Found | (() => Found),
  options?: waitForOptions,
): Promise<void> {
  const find: () => unknown =
    typeof target === 'function'
      ? (target as () => Found)
      : remainingOf(isThere(target) ? ([target].flat() as Element[]) : []);
  if (!isThere(find())) {
    throw errorAtCallSite(
      'The element(s) given to waitForElementToBeRemoved are already removed. ' +
        'waitForElementToBeRemoved requires that the element(s) exist(s) before waiting for removal.',
    );
  }

  return waitFor(() => {
    try {
      if (!isThere(find())) return;
    } catch (error) {
      if ((error as Error).name === ELEMENT_ERROR) return;
      throw error;
    }
    throw new Error('Timed out in waitForElementToBeRemoved.');
  }, options);
}
