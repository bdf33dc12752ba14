import { Box, Field, options } from './controls';
import type { Log, Scenario } from './recorder';

/** Each name of `fireEvent` that React has a handler for, less those that the recorder knows. */
const NAMES = `abort animationEnd animationIteration animationStart canPlay canPlayThrough
  compositionEnd compositionStart compositionUpdate contextMenu copy drag dragEnd dragEnter dragExit
  dragLeave dragOver dragStart drop durationChange emptied encrypted ended error gotPointerCapture
  loadStart loadedData loadedMetadata lostPointerCapture mouseEnter mouseLeave pause play playing
  pointerCancel pointerEnter pointerLeave progress rateChange scroll seeked seeking stalled suspend
  timeUpdate touchCancel touchEnd touchMove touchStart transitionEnd volumeChange waiting wheel`
  .split(/\s+/)
  // jsdom has no `AnimationEvent`, so React DOM listens there for prefixed names.
  .filter((name) => !name.startsWith('animation'));

function handlers(log: Log) {
  const props = NAMES.map((name) => `on${name[0]!.toUpperCase()}${name.slice(1)}`);
  const captures = props.filter((prop) => !/(Mouse|Pointer)(Enter|Leave)/.test(prop));
  return Object.fromEntries(
    [...props, ...captures.map((prop) => `${prop}Capture`)].map((prop) => [
      prop,
      (event: any) =>
        log(`${prop} ${event.type} at #${event.currentTarget.id} bubbles=${event.bubbles}`),
    ]),
  );
}

function firing(ui: Scenario['ui'], ...steps: [name: string, init?: object][]): Scenario {
  return {
    ui,
    act({ fireEvent, get }, log) {
      for (const [name, init] of steps)
        log(`${name} gave ${fireEvent[name](get('a'), init) !== false}`);
    },
  };
}

const to = (value: unknown): [string, object] => ['change', { target: { value } }];

export const fireEventScenarios: Record<string, Scenario> = {
  'every other event, captured and bubbling': firing(
    (log) => (
      <p id="outer" {...handlers(log)}>
        <video id="a" {...handlers(log)} />
      </p>
    ),
    ...NAMES.map((name): [string] => [name]),
  ),
  'a change, and one to the same value': firing(
    () => <input id="a" />,
    to('x'),
    to('x'),
    to(5),
    to(''),
  ),
  'a change that a controlled input refuses': firing(
    () => <Field id="a" accept={(text, old) => (text.length > 1 ? old : text)} />,
    to('x'),
    to('xy'),
    to('z'),
  ),
  'an input event': firing(() => <textarea id="a" />, ['input', { target: { value: 'a\r\nb' } }]),
  'a line break in an input': firing(() => <input id="a" />, to('a\nb')),
  'a change of a select': firing(() => <select id="a">{options}</select>, to('b'), to('none')),
  'a change of a checkbox, which React ignores': firing(
    () => <Box id="a" />,
    ['change', { target: { checked: true } }],
  ),
  'clicks, one of them with the right button': firing(
    () => <button id="a" />,
    ['click', { shiftKey: true }],
    ['click', { button: 2 }],
    ['dblClick'],
  ),
  'a prevented click': firing(
    () => <input id="a" type="checkbox" onClick={(event) => event.preventDefault()} />,
    ['click'],
  ),
  'a click on a disabled button': firing(
    (log) => <button id="a" disabled onClick={() => log('reached')} />,
    ['click'],
    ['mouseDown'],
    ['mouseUp'],
  ),
  'a click on a submit button': firing(
    () => (
      <form id="form">
        <button id="a" />
      </form>
    ),
    ['click'],
  ),
  'a submit, which checks nothing': firing(
    () => (
      <form id="a">
        <input id="b" required />
      </form>
    ),
    ['submit'],
    ['reset'],
  ),
  'focus and blur, which move no focus': firing(
    () => <input id="a" />,
    ['focus'],
    ['blur'],
    ['focusIn'],
  ),
  'keys given in part': firing(
    (log) => (
      <input id="a" onKeyDown={({ keyCode, which, code }) => log([keyCode, which, code].join())} />
    ),
    ['keyDown', { keyCode: 13 }],
    ['keyDown', { key: 'Esc', code: 'Escape' }],
    ['keyDown'],
    ['keyPress', { key: 'a' }],
    ['keyPress', { charCode: 97 }],
    ['keyPress', { keyCode: 13 }],
  ),
  'a selection': firing(
    (log) => (
      <input
        id="a"
        defaultValue="text"
        onSelect={({ currentTarget }) => log(`from ${currentTarget.selectionStart}`)}
      />
    ),
    ['select', { target: { selectionStart: 1, selectionEnd: 3 } }],
  ),
  'a scroll position': firing(
    (log) => <p id="a" onScroll={(event) => log(`${event.currentTarget.scrollTop}`)} />,
    ['scroll', { target: { scrollTop: 40 } }],
  ),
};
