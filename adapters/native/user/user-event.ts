import { checkDuration, performSteps } from '#core';
import { type Handle, type HostNode, passTime, targetOf } from 'furrow';

import { deviceRules } from '../device-rules';
import type { Rules } from '../rules';
import { accessibilityAction, type AccessibilityActionName } from './accessibility-action';
import { clear, paste, type, type TypeOptions } from './editing';
import { longPress, press, type PressOptions } from './press';
import { pullToRefresh } from './refresh';
import { scrollTo, type ScrollToOptions } from './scroll';
import type { Session } from './session';
import { swipe, type SwipeOptions } from './swipe';

export interface UserEventOptions {
  /** Milliseconds between two steps of an action, such as two keys. Defaults to 0. */
  delay?: number | undefined;
  /** Moves the fake clock. Jest's and Vitest's are found without it. */
  advanceTimers?: ((duration: number) => unknown) | undefined;
}

/** The actions that every table of rules has. */
export interface CommonActions {
  press: (element: Handle) => Promise<void>;
  longPress: (element: Handle, options?: PressOptions) => Promise<void>;
  /** Types after the text that is there. `{Enter}` and `{Backspace}` are keys, and `{{` is a brace. */
  type: (element: Handle, text: string | number, options?: TypeOptions) => Promise<void>;
  clear: (element: Handle) => Promise<void>;
  /** Replaces all of an input's text. */
  paste: (element: Handle, text: string | number) => Promise<void>;
  scrollTo: (element: Handle, options: ScrollToOptions) => Promise<void>;
}

/** What a person does, as the sequence of events that a device would send. */
export interface User extends CommonActions {
  /** Puts a finger on the element, moves it by `dx` and `dy` at an even speed, and lifts it. */
  swipe: (element: Handle, options: SwipeOptions) => Promise<void>;
  /** Pulls a scroll view or a list down, so that its `RefreshControl` calls `onRefresh`. */
  pullToRefresh: (element: Handle) => Promise<void>;
  /** Picks one of the element's `accessibilityActions`, as the user of a screen reader would. */
  accessibilityAction: (element: Handle, name: AccessibilityActionName) => Promise<void>;
}

export type UserEvent<Actions = User> = Actions & {
  setup: (options?: UserEventOptions) => Actions;
};

type Action = (session: Session, node: HostNode, ...args: never[]) => Promise<void>;

/** Where one `userEvent` differs from another. */
export interface Manner<Actions> {
  actions: Record<keyof Actions, Action>;
  rules: Rules;
  /** The node to act on, or nothing to leave the action out. */
  targetOf: (element: Handle, action: string, argument: unknown) => HostNode | undefined;
  passTime: typeof passTime;
}

export const COMMON_ACTIONS = { press, longPress, type, clear, paste, scrollTo };

export function createUserEvent<Actions>(manner: Manner<Actions>): UserEvent<Actions> {
  function setup({ delay, advanceTimers }: UserEventOptions = {}): Actions {
    checkDuration('delay', delay ?? undefined);
    const session: Session = {
      rules: manner.rules,
      pause: (duration = delay ?? 0) => manner.passTime(duration, advanceTimers),
    };

    const methods = Object.entries<Action>(manner.actions).map(([name, action]) => [
      name,
      (element: Handle, ...args: never[]): Promise<void> =>
        performSteps(async () => {
          const node = manner.targetOf(element, name, args[0]);
          if (node) await action(session, node, ...args);
          await session.pause();
        }),
    ]);
    return Object.fromEntries(methods) as Actions;
  }
  return { ...setup(), setup };
}

export const userEvent: UserEvent = createUserEvent<User>({
  actions: { ...COMMON_ACTIONS, swipe, pullToRefresh, accessibilityAction },
  rules: deviceRules,
  targetOf,
  passTime,
});
