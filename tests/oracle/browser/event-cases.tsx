import { each, type Case, type Driver, type Log } from './driver';

/** Props that note these events, each with its target and some of its fields. */
function notes(log: Log, names: string, ...fields: string[]) {
  const note = ({ type, target, nativeEvent }: any) =>
    log([type, target.id, ...fields.map((field) => nativeEvent[field])].join(' '));
  return Object.fromEntries(names.split(' ').map((name) => [name, note]));
}

/** A ref that notes native events. */
function listens(
  log: Log,
  types: string,
  show = (event: any) => `${event.type} ${event.target.id}`,
) {
  return (node: HTMLElement | null) => {
    for (const type of types.split(' '))
      node?.addEventListener(type, (event) => log(show(event)), true);
  };
}

function logOf(act: (driver: Driver) => Promise<unknown>): Case['ask'] {
  return (driver) => act(driver).then(() => driver.log());
}

const valueOf = (driver: Driver) => driver.read((get) => get('a').value);
const caretOf = (driver: Driver) =>
  driver.read((get) => [get('a').selectionStart, get('a').selectionEnd]);

/** Clicks `a`, and reads something after each key. */
function afterEach(keys: string[], read: (driver: Driver) => Promise<unknown>): Case['ask'] {
  return async (driver) => {
    await driver.click('a');
    return each(keys, (key) => driver.press(key).then(() => read(driver)));
  };
}

function typing(text: string, ...keys: string[]): Case['ask'] {
  return async (driver) => {
    await driver.click('a');
    await driver.type(text);
    await driver.press(...keys);
    return valueOf(driver);
  };
}

const pair = (
  <>
    <b id="a">one</b> <b id="b">two</b>
  </>
);

export const eventCases: Record<string, Case> = {
  'The pointer moves between two children': {
    ui: (log) => (
      <p id="p" onMouseEnter={() => log('enter')} onMouseLeave={() => log('leave')}>
        {pair}
      </p>
    ),
    ask: logOf((driver) => each(['a', 'b'], (id) => driver.hover(id))),
  },
  'The pointer enters nested elements': {
    ui: (log) => (
      <p id="p" ref={listens(log, 'mouseenter')}>
        {pair}
      </p>
    ),
    ask: logOf((driver) => driver.hover('a')),
  },
  'The `pointerType` of a click': {
    ui: (log) => (
      <button id="a" {...notes(log, 'onClick onContextMenu onAuxClick', 'pointerType', 'button')} />
    ),
    ask: logOf((driver) => driver.click('a').then(() => driver.rightClick('a'))),
  },
  'The `view` of an event': {
    ui: (log) => (
      <input id="a" ref={listens(log, 'mousedown keydown', ({ view }) => typeof view?.document)} />
    ),
    ask: logOf((driver) => driver.click('a').then(() => driver.press('x'))),
  },
  'A press on plain text in a disabled `fieldset`': {
    ui: (log) => (
      <fieldset disabled {...notes(log, 'onMouseDown onClick')}>
        {pair}
      </fieldset>
    ),
    ask: logOf((driver) => driver.click('a')),
  },
  'Two fingers lift': {
    ui: (log) => <p {...notes(log, 'onPointerDown onPointerUp onClick', 'isPrimary')}>{pair}</p>,
    ask: logOf((driver) => driver.touch('a', 'b')),
  },
  'A double click on a word with an accent': {
    ui: () => <input id="a" defaultValue="un café" />,
    ask: (driver) => driver.dblClick('a').then(() => caretOf(driver)),
  },
  'A hidden or inert element': {
    ui: () => (
      <>
        <input id="a" />
        <input id="b" inert />
        <input id="c" hidden />
        <input id="d" />
      </>
    ),
    async ask(driver) {
      await driver.click('a');
      await driver.read((get) => [get('b').focus(), get('c').focus()]);
      return [await driver.focused(), await driver.press('Tab').then(() => driver.focused())];
    },
  },
  'Tab after a click on plain text': {
    ui: () => (
      <>
        <input id="a" />
        <p id="b">Text</p>
        <input id="c" />
      </>
    ),
    ask: (driver) =>
      driver
        .click('b')
        .then(() => driver.press('Tab'))
        .then(() => driver.focused()),
  },
  'Tab into a `textarea`': {
    ui: () => <textarea id="a" defaultValue="one" />,
    ask: (driver) => driver.press('Tab').then(() => caretOf(driver)),
  },
  'A submit that validation blocks': {
    ui: () => (
      <form>
        <input id="a" />
        <input id="b" required />
        <button id="c" />
      </form>
    ),
    ask: (driver) => driver.click('c').then(() => driver.focused()),
  },
  'Enter in a lone invalid field': {
    ui: (log) => (
      <form onSubmit={(event) => [log('submit'), event.preventDefault()]}>
        <input id="a" required />
      </form>
    ),
    ask: logOf((driver) => driver.click('a').then(() => driver.press('Enter'))),
  },
  '`selectOptions` with the selected option': {
    ui: (log) => (
      <select id="a" {...notes(log, 'onChange')}>
        <option>one</option>
        <option>two</option>
      </select>
    ),
    ask: logOf((driver) => driver.pickAgain('a')),
  },
  'A selected option that is disabled': {
    ui: () => (
      <form id="a">
        <select name="size" multiple defaultValue={['s', 'm']}>
          <option disabled>s</option>
          <option>m</option>
        </select>
      </form>
    ),
    ask: (driver) => driver.read((get) => new FormData(get('a')).getAll('size')),
  },
  '`fireEvent.click` on a label': {
    ui: () => (
      <label id="a">
        <input id="b" type="checkbox" />
      </label>
    ),
    ask: async (driver) => {
      await driver.fireClick('a');
      return [await driver.focused(), await driver.read((get) => get('b').checked)];
    },
  },
  '`keyCode` and `which`': {
    ui: (log) => <input id="a" {...notes(log, 'onKeyDown onKeyPress', 'keyCode', 'which')} />,
    ask: logOf((driver) => driver.click('a').then(() => driver.press('x', 'Enter', 'Escape'))),
  },
  'The `code` of punctuation': {
    ui: (log) => <input id="a" {...notes(log, 'onKeyDown', 'code')} />,
    ask: logOf((driver) => driver.click('a').then(() => driver.type(',/'))),
  },
  '`onBeforeInput`': {
    ui: (log) => <input id="a" onBeforeInput={({ data }) => log(data)} />,
    ask: logOf((driver) => driver.click('a').then(() => driver.press('x'))),
  },
  'An emoji': { ui: () => <input id="a" />, ask: typing('a👍🏽👍🏽', 'Backspace') },
  'A letter with a combining accent': {
    ui: () => <input id="a" />,
    ask: async (driver) => [
      await typing('ae\u0301e\u0301', 'ArrowLeft', 'Delete')(driver),
      await driver.press('Backspace').then(() => valueOf(driver)),
    ],
  },
  'A line break in typed text': {
    ui: (log) => <textarea id="a" {...notes(log, 'onKeyDown', 'key')} />,
    ask: logOf((driver) => driver.click('a').then(() => driver.type('\n'))),
  },
  'A line break pasted into an `input`': {
    ui: () => <input id="a" />,
    ask: (driver) =>
      driver
        .click('a')
        .then(() => driver.paste('\na\r\nb\n\nc\n\n'))
        .then(() => valueOf(driver)),
  },
  'Home and End in a `textarea`': {
    ui: () => <textarea id="a" rows={9} defaultValue={'one\ntwo'} />,
    ask: afterEach(['End', 'Home', 'ArrowLeft', 'Home', 'End'], caretOf),
  },
  'Shift with an arrow': {
    ui: () => <input id="a" defaultValue="one" />,
    ask: afterEach(
      ['Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowRight', 'ArrowLeft'],
      caretOf,
    ),
  },
  'Arrows on a number, slider or `select`': {
    ui: () => (
      <>
        <input id="a" type="number" defaultValue={1} />
        <input id="b" type="range" />
        <select id="c">
          <option>one</option>
          <option>two</option>
        </select>
      </>
    ),
    async ask(driver) {
      await driver.press('Tab', 'ArrowUp', 'Tab', 'ArrowLeft', 'ArrowDown', 'Tab', 'ArrowDown');
      return driver.read((get) => ['a', 'b', 'c'].map((id) => get(id).value));
    },
  },
  'Enter or Space on a `summary`': {
    ui: (log) => (
      <details>
        <summary id="a" {...notes(log, 'onClick')} />
      </details>
    ),
    ask: logOf((driver) => driver.press('Tab', 'Enter', ' ')),
  },
  'Control with C, X or V': {
    ui: () => <input id="a" />,
    ask: typing('ab', 'Control+a', 'Control+x', 'Control+v', 'Control+v'),
  },
  'Copying with nothing selected': {
    ui: (log) => <input id="a" {...notes(log, 'onCopy')} />,
    ask: logOf((driver) => driver.click('a').then(() => driver.press('Control+c'))),
  },
  '`upload`': {
    ui: (log) => <input id="a" type="file" {...notes(log, 'onFocus onBlur onChange')} />,
    ask: logOf((driver) => driver.upload('a')),
  },
};
