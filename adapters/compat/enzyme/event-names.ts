/** The events that `simulate` knows, by React's names. */
const NAMES =
  `abort animationEnd animationIteration animationStart auxClick beforeInput beforeToggle
  blur cancel canPlay canPlayThrough change click close compositionEnd compositionStart
  compositionUpdate contextMenu copy cut doubleClick drag dragEnd dragEnter dragExit dragLeave
  dragOver dragStart drop durationChange emptied encrypted ended error focus gotPointerCapture input
  invalid keyDown keyPress keyUp load loadedData loadedMetadata loadStart lostPointerCapture mouseDown
  mouseEnter mouseLeave mouseMove mouseOut mouseOver mouseUp paste pause play playing pointerCancel
  pointerDown pointerEnter pointerLeave pointerMove pointerOut pointerOver pointerUp progress
  rateChange reset resize scroll scrollEnd seeked seeking select stalled submit suspend timeUpdate
  toggle touchCancel touchEnd touchMove touchStart transitionCancel transitionEnd transitionRun
  transitionStart volumeChange waiting wheel`.split(/\s+/);

const BY_SPELLING = new Map<string, string>([
  ...NAMES.flatMap((name) => [[name, name] as const, [name.toLowerCase(), name] as const]),
  ['dblclick', 'doubleClick'],
]);

export const isKnownEvent = (event: string): boolean => BY_SPELLING.has(event);

export const reactNameOf = (event: string): string => BY_SPELLING.get(event) ?? event;

/** `keydown` and `keyDown` both give `onKeyDown`. */
export function handlerNameOf(event: string): string {
  const name = reactNameOf(event);
  return `on${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}
