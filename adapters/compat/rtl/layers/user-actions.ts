/** Has user-event's actions advance fake timers, and begin after a frame that is due. */
import * as dom from '@testing-library/dom';
import type { Options, UserEvent } from '@testing-library/user-event';

import { fakeClock, hasTimerOf, realSetTimeout, turn } from '#core';
import { onCleanup } from 'furrow';

import { FRAME, isFramePending, realDocument, showFrame } from '../../../dom/internal';
import { ensurePage } from '../page';
import { advanceTimers } from './fake-timers';

type Action = (...args: unknown[]) => Promise<unknown>;

/** It ends with its test at the latest: until it does, React warns of no update outside `act`. */
function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    realSetTimeout(resolve, FRAME);
    onCleanup(resolve, 'abandon');
  });
}

/**
 * The real queries take longer than a frame. So suites count on the focus that one action leaves to
 * `requestAnimationFrame` to have moved by the next, without knowing it.
 */
function afterFrame(action: Action): Action {
  return (...args) => {
    ensurePage();
    if (fakeClock()) return action(...args);
    const { asyncWrapper, eventWrapper } = dom.getConfig();
    if (realDocument() && hasTimerOf(FRAME)) {
      return asyncWrapper(nextFrame).then(() => action(...args));
    }
    if (isFramePending()) eventWrapper(showFrame);
    return action(...args);
  };
}

/** Moves a fake clock from outside, since some direct calls take no `advanceTimers`. */
function advancing(action: Action): Action {
  return (...args) => {
    const result = action(...args);
    const { delay = 0, advanceTimers: own } = (args.at(-1) ?? {}) as Options;
    if (fakeClock() && !own && delay !== null) void advanceUntil(result, delay);
    return result;
  };
}

async function advanceUntil(action: Promise<unknown>, delay: number): Promise<void> {
  let isOpen = true;
  const close = (): void => void (isOpen = false);
  action.then(close, close);
  for (await turn(); isOpen; await turn()) advanceTimers(delay);
}

function wrapActions<Api extends object>(api: Api, wrap: (action: Action) => Action): Api {
  const actions = Object.entries(api) as [string, Action][];
  return Object.fromEntries(actions.map(([name, action]) => [name, wrap(action)])) as Api;
}

function session(user: UserEvent): UserEvent {
  return { ...wrapActions(user, afterFrame), setup: (options) => session(user.setup(options)) };
}

export function paced<Api extends { setup(options?: Options): UserEvent }>(userEvent: Api): Api {
  // Before version 14 there are no sessions, and no action waits.
  if (!userEvent.setup) return userEvent;
  return {
    ...wrapActions(userEvent, (action) => afterFrame(advancing(action))),
    setup(options) {
      ensurePage();
      const advance = options?.advanceTimers ?? advanceTimers;
      return session(userEvent.setup({ ...options, advanceTimers: advance }));
    },
  };
}
