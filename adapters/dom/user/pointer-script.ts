/** `user.pointer`: a list of moves, presses and releases. */
import { describeValue, errorAtCallSite, misuse, type Props } from 'furrow';

import { type ActionTarget, actionTarget } from '../events/action-target';
import { findHost } from '../page';
import type { Place } from './devices';
import { bodyOf } from './focused';
import { readScript, type Stroke } from './key-script';
import type { PointerKey } from './options';
import { move, pointerNameOf, press, release } from './pointer';
import { step, type Session } from './session';

type Axis = 'X' | 'Y';
type Coordinate = Lowercase<Axis> | `${'client' | 'offset' | 'page' | 'screen'}${Axis}`;

export interface PointerAction {
  /** Buttons to click, hold or let go: `[MouseLeft]`, `[TouchA>]`, `[/TouchA]`. With none, a move. */
  keys?: string | undefined;
  /** Defaults to where the pointer is. */
  target?: ActionTarget | undefined;
  coords?: Partial<Record<Coordinate, number>> | undefined;
  /** Where the pointer is in the target's text, or with `node` in that. */
  offset?: number | undefined;
  node?: Node | undefined;
  /** The finger that moves, such as `TouchA`. Defaults to the mouse. */
  pointerName?: string | undefined;
}

export type PointerInput = PointerAction | string | readonly (PointerAction | string)[];

export const MOUSE_LEFT: PointerKey = { name: 'MouseLeft', pointerType: 'mouse' };

const POINTER_MAP: readonly PointerKey[] = [
  MOUSE_LEFT,
  { name: 'MouseRight', pointerType: 'mouse', button: 'secondary' },
  { name: 'MouseMiddle', pointerType: 'mouse', button: 'auxiliary' },
  ...['A', 'B', 'C'].map((name) => ({ name: `Touch${name}`, pointerType: 'touch' as const })),
];

/** What an action says of the place. The rest stays as it was. */
type Way = Partial<Place> & { readonly pointerName?: string | undefined };

export interface Gesture {
  readonly way: Way;
  /** With none, the pointer moves. */
  readonly stroke?: Stroke<PointerKey>;
}

function readCoords(coords: PointerAction['coords']): Props | undefined {
  if (!coords) return undefined;
  const { x, y, clientX = x, clientY = y } = coords;
  return { ...coords, clientX, clientY, x: clientX, y: clientY };
}

function keyNamed(name: string, token: string, map: readonly PointerKey[]): PointerKey {
  const key = map.find((each) => each.name === name);
  if (key) return key;
  const known = map.map((each) => `\`[${each.name}]\``).join(', ');
  throw new SyntaxError(`Unknown pointer key \`${token}\`. The known ones are ${known}.`);
}

function readAction({ options }: Session, action: unknown): Gesture[] {
  if (!action || (typeof action !== 'string' && typeof action !== 'object') || findHost(action)) {
    throw misuse(
      "`pointer` expects keys such as `'[MouseLeft]'`, an action such as `{ keys, target }`, or a " +
        `list of those, but got ${describeValue(action)}.`,
    );
  }
  const given: PointerAction = typeof action === 'string' ? { keys: action } : action;
  const way = {
    target: given.target ? actionTarget(given.target, 'pointer') : undefined,
    coords: readCoords(given.coords),
    node: findHost(given.node) ?? undefined,
    offset: given.offset,
    pointerName: given.pointerName,
  } as Way;
  if (given.keys === undefined) return [{ way }];

  const { pointerMap: map = POINTER_MAP } = options;
  const strokes = readScript(given.keys, ({ name }, token) => keyNamed(name, token, map));
  return strokes.map((stroke) => ({ way, stroke }));
}

function placeFor(session: Session, name: string, { target, coords, node, offset }: Way): Place {
  const pointer = session.devices.pointers.get(name);
  if (!target && !pointer) {
    throw errorAtCallSite('This pointer has no previous position. Provide a target property!');
  }
  const before = pointer?.place;
  const caret = target || node || offset !== undefined ? { node, offset } : before;
  return {
    target: target ?? before?.target ?? bodyOf(session),
    coords: coords ?? before?.coords,
    node: caret?.node,
    offset: caret?.offset,
  };
}

/** `onRelease` is what the element does between `mouseup` and `click`. */
export async function gesture(
  session: Session,
  gestures: readonly Gesture[],
  onRelease?: () => void,
): Promise<void> {
  for (const { way, stroke } of gestures) {
    const name = way.pointerName ?? (stroke ? pointerNameOf(stroke.key) : 'mouse');
    const place = placeFor(session, name, way);
    await step(session, () => {
      if (!stroke) return move(session, name, place);
      const held = session.devices.pressed.get(stroke.key.name);
      if (held) release(session, held, place);
      if (stroke.presses > 0) press(session, stroke.key, place);
    });
    if (stroke?.presses && stroke.releases) release(session, stroke.key, place, onRelease);
  }
  session.devices.mouse.clicks = undefined;
}

export function pointer(session: Session, input: PointerInput): Promise<void> {
  const actions: unknown[] = [input].flat();
  return gesture(
    session,
    actions.flatMap((action) => readAction(session, action)),
  );
}
