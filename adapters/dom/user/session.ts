import { checkDuration, passTime, type HostNode, type Props } from 'furrow';

import type { Key } from './keys';

export interface UserEventOptions {
  /** Milliseconds between two keys or clicks. They pass on the fake clock if there is one. */
  delay?: number | null | undefined;
  /** Moves a fake clock. Furrow finds Jest's and Vitest's on its own. */
  advanceTimers?: ((delay: number) => unknown) | undefined;
  /** `0` lets the pointer act on an element whose style is `pointer-events: none`. */
  pointerEventsCheck?: number | undefined;
  /** Click without first moving the pointer over the element. */
  skipHover?: boolean | undefined;
  /** Have `type` send its keys to what has the focus, without a click first. */
  skipClick?: boolean | undefined;
  /** Have `type` leave down the keys that its text holds. */
  skipAutoClose?: boolean | undefined;
  /** Have `upload` leave out the files that the input's `accept` refuses. Defaults to `true`. */
  applyAccept?: boolean | undefined;
}

export interface HeldKey {
  readonly key: Key;
  /** Where the key went down, unless that was prevented. */
  pressedOn: HostNode | null;
}

/** What lasts from one action to the next. */
export interface Devices {
  /** By `code`. */
  readonly held: Map<string, HeldKey>;
  capsLock: boolean;
  /** The element that the pointer is over. */
  pointer: HostNode | null;
  /** The element that was last clicked, until Tab moves on from it. */
  clicked: HostNode | null;
  clipboard: string;
}

export interface Session {
  readonly devices: Devices;
  readonly options: UserEventOptions;
}

export function createSession(options: UserEventOptions = {}, parent?: Session): Session {
  checkDuration('delay', options.delay ?? undefined);
  return {
    devices: parent?.devices ?? {
      held: new Map(),
      capsLock: false,
      pointer: null,
      clicked: null,
      clipboard: '',
    },
    options: { ...parent?.options, ...options },
  };
}

/** The gap between two steps, in which React and ready promises run. */
export function pause({ options }: Session): Promise<void> {
  return passTime(options.delay ?? 0, options.advanceTimers);
}

export function isHeld({ devices }: Session, name: string): boolean {
  for (const { key } of devices.held.values()) if (key.key === name) return true;
  return false;
}

/** The fields by which key and mouse events tell of the modifiers. */
export function modifiers(session: Session): Props | undefined {
  if (session.devices.held.size === 0 && !session.devices.capsLock) return undefined;
  return {
    altKey: isHeld(session, 'Alt'),
    ctrlKey: isHeld(session, 'Control'),
    metaKey: isHeld(session, 'Meta'),
    shiftKey: isHeld(session, 'Shift'),
    modifierCapsLock: session.devices.capsLock || undefined,
  };
}
