/** The `userEvent` of `furrow/dom`. */
import { performSteps } from '#core';

import { actions } from './actions';
import {
  attachClipboard,
  createClipboard,
  isSystemClipboard,
  navigatorOf,
  testClipboard,
} from './clipboard-stub';
import { Devices } from './devices';
import type { UserEventOptions } from './options';
import { checkOptions, createSession, pause, type Session } from './session';
import type { UserActions } from './user-actions';

export interface UserEvent extends UserActions {
  /** A user whose pointer, held keys and clipboard last from one action to the next. */
  setup(options?: UserEventOptions): UserEvent;
}

function freshDevices(): Devices {
  let clipboard: Clipboard | undefined;
  return new Devices(() => (clipboard ??= createClipboard()));
}

function setUpDevices(): Devices {
  const navigator = navigatorOf();
  // One that is there already is the test's own mock, or the environment's.
  const own = navigator?.clipboard;
  const isUntouched = isSystemClipboard(own) && Reflect.ownKeys(own).length === 0;
  if (navigator && (!own || isUntouched)) attachClipboard(navigator);
  return new Devices(() => {
    const clipboard = navigatorOf()?.clipboard as Partial<Clipboard> | undefined;
    const isUsable = clipboard?.read && clipboard.write && !isSystemClipboard(clipboard);
    return isUsable ? (clipboard as Clipboard) : testClipboard();
  });
}

/** With no devices, each call is by a new user, who holds no key and has copied nothing. */
function createUser(devices?: Devices, defaults?: UserEventOptions): UserEvent {
  /** `action` takes this many arguments. The options follow them. */
  function bind<Args extends unknown[], Result>(
    action: (session: Session, ...args: Args) => Result,
    arity: Args['length'],
  ): (...args: unknown[]) => Promise<Awaited<Result>> {
    return async (...args): Promise<Awaited<Result>> => {
      const options = { ...defaults, ...(args[arity] as UserEventOptions | undefined) };
      const session = createSession(devices ?? freshDevices(), options);
      return await performSteps(async () => {
        const result = await action(session, ...(args.slice(0, arity) as Args));
        await pause(session);
        return result;
      });
    };
  }
  const keyboard = bind(actions.keyboard, 1);

  return {
    click: bind(actions.click, 1),
    dblClick: bind(actions.dblClick, 1),
    tripleClick: bind(actions.tripleClick, 1),
    hover: bind(actions.hover, 1),
    unhover: bind(actions.unhover, 1),
    pointer: bind(actions.pointer, 1),
    drag: bind(actions.drag, 2),
    type: bind(actions.type, 2),
    keyboard,
    tab: (options) => keyboard(options?.shift ? '{Shift>}{Tab}{/Shift}' : '{Tab}', options),
    clear: bind(actions.clear, 1),
    paste: bind(actions.paste, 1),
    copy: bind(actions.copy, 0),
    cut: bind(actions.cut, 0),
    selectOptions: bind(actions.selectOptions, 2),
    deselectOptions: bind(actions.deselectOptions, 2),
    upload: bind(actions.upload, 2),
    setup: (options) =>
      createUser(devices ?? setUpDevices(), checkOptions({ ...defaults, ...options })),
  };
}

/** Sends the events that a browser would for a user's action, and does what they lead to. */
export const userEvent: UserEvent = createUser();
