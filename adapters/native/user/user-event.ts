import { checkDuration, flush, passTime, targetOf, type Handle, type HostNode } from 'furrow';

import { clear, paste, type, type TypeOptions } from './editing';
import { longPress, press, type PressOptions } from './press';
import { scrollTo, type ScrollToOptions } from './scroll';
import type { Session } from './session';

export interface UserEventOptions {
  /** Milliseconds between two steps of an action, such as two keys. Defaults to 0. */
  delay?: number | undefined;
  /** Moves the fake clock. Jest's and Vitest's are found without it. */
  advanceTimers?: ((duration: number) => unknown) | undefined;
}

/** What a person does, as the sequence of events that a device would send. */
export interface User {
  /** Taps the element, or the nearest one above it that takes the touch. */
  press: (element: Handle) => Promise<void>;
  longPress: (element: Handle, options?: PressOptions) => Promise<void>;
  /** Types after the text that is there. `{Enter}` and `{Backspace}` are keys, and `{{` is a brace. */
  type: (element: Handle, text: string | number, options?: TypeOptions) => Promise<void>;
  clear: (element: Handle) => Promise<void>;
  /** Replaces all of an input's text. */
  paste: (element: Handle, text: string | number) => Promise<void>;
  scrollTo: (element: Handle, options: ScrollToOptions) => Promise<void>;
}

export interface UserEvent extends User {
  setup: (options?: UserEventOptions) => User;
}

/** Where one `userEvent` differs from another. */
export interface Manner extends Pick<Session, 'likeDevice'> {
  /** The node to act on, or nothing to leave the action out. */
  targetOf: (element: Handle, action: string, argument: unknown) => HostNode | undefined;
  passTime: typeof passTime;
}

type Action = (session: Session, node: HostNode, ...args: never[]) => Promise<void>;

const ACTIONS: Record<keyof User, Action> = { press, longPress, type, clear, paste, scrollTo };

export function createUserEvent(manner: Manner): UserEvent {
  function setup({ delay, advanceTimers }: UserEventOptions = {}): User {
    checkDuration('delay', delay ?? undefined);
    const session: Session = {
      likeDevice: manner.likeDevice,
      pause: (duration = delay ?? 0) => manner.passTime(duration, advanceTimers),
    };

    const methods = Object.entries(ACTIONS).map(([name, action]) => [
      name,
      async (element: Handle, ...args: never[]): Promise<void> => {
        flush();
        const node = manner.targetOf(element, name, args[0]);
        if (node) await action(session, node, ...args);
        await session.pause();
      },
    ]);
    return Object.fromEntries(methods) as User;
  }
  return { ...setup(), setup };
}

export const userEvent: UserEvent = createUserEvent({ likeDevice: true, targetOf, passTime });
