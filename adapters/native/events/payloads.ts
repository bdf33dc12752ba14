/** The events that React Native hands to handlers. Nothing has a place or a size, so most are zero. */
import type { Point, Size } from '../controls';

export interface Layout extends Point, Size {}

export interface ScrollSizes {
  /** The size of all that the view scrolls over. */
  contentSize?: Size | undefined;
  /** The size of the view itself. */
  layoutMeasurement?: Size | undefined;
}

export interface NativeEvent {
  nativeEvent: object;
  currentTarget: object;
  target: object;
  timeStamp: number;
  preventDefault: () => void;
  isDefaultPrevented: () => boolean;
  stopPropagation: () => void;
  isPropagationStopped: () => boolean;
  persist: () => void;
  isPersistent: () => boolean;
}

export function createEvent(nativeEvent: object): NativeEvent {
  let isPrevented = false;
  let isStopped = false;
  return {
    nativeEvent,
    currentTarget: {},
    target: {},
    timeStamp: 0,
    preventDefault: () => void (isPrevented = true),
    isDefaultPrevented: () => isPrevented,
    stopPropagation: () => void (isStopped = true),
    isPropagationStopped: () => isStopped,
    persist: () => {},
    isPersistent: () => false,
  };
}

export function touchEvent(): NativeEvent {
  const place = { locationX: 0, locationY: 0, pageX: 0, pageY: 0 };
  const touch = { ...place, identifier: 0, target: 0, timestamp: Date.now() };
  const event = createEvent({ ...touch, touches: [], changedTouches: [] });
  // Pressability measures the view that it was granted.
  return { ...event, currentTarget: { measure: () => {} } };
}

/** Where a finger is in the window, and when. */
export interface Moment extends Point {
  time: number;
}

/** The way of one finger, from which `PanResponder` works out a gesture. */
export function touchHistory(
  start: Moment,
  previous: Moment,
  current: Moment,
  isDown: boolean,
): object {
  const fields = Object.entries({ start, previous, current }).flatMap(([name, { x, y, time }]) => [
    [`${name}PageX`, x] as const,
    [`${name}PageY`, y] as const,
    [`${name}TimeStamp`, time] as const,
  ]);
  return {
    touchBank: [{ touchActive: isDown, ...Object.fromEntries(fields) }],
    numberActiveTouches: Number(isDown),
    indexOfSingleActiveTouch: 0,
    mostRecentTimeStamp: current.time,
  };
}

/** A touch that does not move, as the responder system gives it. */
export function responderEvent(): NativeEvent & { touchHistory: object } {
  const now = { x: 0, y: 0, time: Date.now() };
  return { ...touchEvent(), touchHistory: touchHistory(now, now, now, true) };
}

export const focusEvent = (): NativeEvent => createEvent({ target: 0 });
export const keyEvent = (key: string): NativeEvent => createEvent({ key });
export const editingEvent = (text: string): NativeEvent => createEvent({ text, target: 0 });
export const changeEvent = (text: string): NativeEvent =>
  createEvent({
    text,
    target: 0,
    eventCount: 0,
    selection: { start: text.length, end: text.length },
  });
export const switchEvent = (value: boolean): NativeEvent => createEvent({ value, target: 0 });
export const selectionEvent = (start: number, end: number): NativeEvent =>
  createEvent({ selection: { start, end } });
export const layoutEvent = ({
  x = 0,
  y = 0,
  width = 0,
  height = 0,
}: Partial<Layout>): NativeEvent => createEvent({ layout: { x, y, width, height } });

/** The size is a guess that grows with the text: 5 units a letter, and 16 a line. */
export function contentSizeEvent(text: string): NativeEvent {
  const lines = text.split('\n');
  const width = 5 * lines.reduce((longest, line) => Math.max(longest, line.length), 0);
  return createEvent({ contentSize: { width, height: 16 * lines.length }, target: 0 });
}

export function scrollEvent(offset: Point, sizes: ScrollSizes = {}): NativeEvent {
  return createEvent({
    contentOffset: { ...offset },
    contentInset: { top: 0, right: 0, bottom: 0, left: 0 },
    contentSize: { width: 0, height: 0, ...sizes.contentSize },
    layoutMeasurement: { width: 0, height: 0, ...sizes.layoutMeasurement },
    velocity: { x: 0, y: 0 },
    responderIgnoreScroll: true,
    target: 0,
  });
}
