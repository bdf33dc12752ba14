import * as dom from '@testing-library/dom';
import '@testing-library/jest-dom';
import {
  configure,
  createEvent,
  fireEvent,
  getConfig,
  render,
  screen,
} from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createElement, useState, type SyntheticEvent } from 'react';

import { logOf, mocks } from './runner';

const NAMES = Object.keys(fireEvent).sort() as (keyof typeof fireEvent)[];
const handlerOf = (name: string) => `on${name[0]!.toUpperCase()}${name.slice(1)}`;

test('each event travels as it is known to', () => {
  const groups: Record<string, string[]> = {};
  for (const name of Object.keys(createEvent).sort() as (keyof typeof createEvent)[]) {
    const event = createEvent[name](document.body);
    const traits = (['bubbles', 'cancelable', 'composed'] as const).filter((trait) => event[trait]);
    (groups[traits.join(' ')] ??= []).push(event.type);
  }
  expect(
    Object.entries(groups).map(([traits, types]) => `${traits}: ${types.join(' ')}`),
  ).toMatchSnapshot();
});

/** React has no handlers for these events of the window. */
const OF_ELEMENTS = NAMES.filter((name) => !/^(o[fn]+line|page|popState)/.test(name));

test.each(['div', 'input', 'video', 'img', 'iframe', 'source'])(
  'each event reaches the handlers of a %s and its parent',
  (tag) => {
    logOf('error');
    const heard: string[] = [];
    const handlers = (owner: string) =>
      Object.fromEntries(
        NAMES.map((name) => [handlerOf(name), () => heard.push(`${owner}${name}`)]),
      );
    render(
      <div {...handlers('^')}>{createElement(tag, { ...handlers(''), 'data-testid': 'it' })}</div>,
    );
    const report = OF_ELEMENTS.map((name) => {
      fireEvent[name](screen.getByTestId('it'));
      return `${name}: ${heard.splice(0).join(' ')}`;
    });
    expect(report.join('\n')).toMatchSnapshot();
  },
);

test("DOM Testing Library's `fireEvent` sends only the event that it is named for", () => {
  const [onFocus, onMouseEnter] = [mocks.fn(), mocks.fn()];
  render(<input onFocus={onFocus} onMouseEnter={onMouseEnter} />);
  dom.fireEvent.focus(screen.getByRole('textbox'));
  dom.fireEvent.mouseEnter(screen.getByRole('textbox'));
  expect([onFocus.mock.calls, onMouseEnter.mock.calls]).toEqual([[], []]);
});

test.each([
  [
    'keyDown',
    { key: 'Enter', code: 'Enter', keyCode: 13, shiftKey: true },
    { key: 'Enter', which: 13, shiftKey: true },
  ],
  ['keyDown', { keyCode: 27 }, { key: 'Escape', keyCode: 27, code: '' }],
  ['keyDown', { key: 'a', which: 65 }, { keyCode: 0, which: 0 }],
  ['keyPress', { key: 'Enter', charCode: 13 }, { charCode: 13, which: 13 }],
  [
    'click',
    { clientX: 3, ctrlKey: true, detail: 2, nonsense: 1 },
    { clientX: 3, ctrlKey: true, detail: 2, button: 0 },
  ],
  ['mouseDown', { button: 2, buttons: 2 }, { button: 2, buttons: 2 }],
  ['wheel', { deltaY: 9 }, { deltaY: 9, deltaX: 0 }],
  ['touchStart', { touches: [{ clientX: 1 }] }, { touches: [{ clientX: 1 }] }],
  ['compositionEnd', { data: 'é' }, { data: 'é' }],
  ['drop', { dataTransfer: { types: ['Files'] } }, { dataTransfer: { types: ['Files'] } }],
  ['paste', { clipboardData: { types: ['text'] } }, { clipboardData: { types: ['text'] } }],
] as const)('%s with %j gives its fields to the handler', (name, init, fields) => {
  const handler = mocks.fn();
  render(<input {...{ [handlerOf(name)]: handler }} />);
  fireEvent[name](screen.getByRole('textbox'), init);
  const [event] = handler.mock.calls[0]!;
  expect(Object.fromEntries(Object.keys(fields).map((key) => [key, event[key]]))).toEqual(fields);
  expect(event.nativeEvent.nonsense).toBeUndefined();
});

describe('`target`', () => {
  test.each([
    ['7', '7'],
    [7, '7'],
    [null, ''],
    [{}, '[object Object]'],
  ])('sets the value %p', (value, text) => {
    const onChange = mocks.fn();
    render(<input defaultValue="old" onChange={(event) => onChange(event.target.value)} />);
    fireEvent.change(screen.getByRole('textbox'), { target: { value } });
    fireEvent.input(screen.getByRole('textbox'), { target: { value } });
    expect(onChange.mock.calls).toEqual([[text]]);
  });

  test('sets files, and any other field', () => {
    const files = [new File(['a'], 'a.txt')];
    const seen: unknown[] = [];
    const note = (key: string) => (event: SyntheticEvent) =>
      seen.push(Reflect.get(event.target, key));
    render(
      <div title="list" onScroll={note('scrollTop')}>
        <input type="file" title="file" onChange={note('files')} />
      </div>,
    );
    fireEvent.change(screen.getByTitle('file'), { target: { files } });
    fireEvent.scroll(screen.getByTitle('list'), { target: { scrollTop: 40 } });
    fireEvent.scroll(window, { target: { scrollY: 50 } });
    expect(seen[0]).toBe(files);
    expect([seen[1], window.scrollY]).toEqual([40, 50]);
  });

  test('sets a select, and refuses a value for what has none', () => {
    render(
      <p>
        <select>
          <option>a</option>
          <option>b</option>
        </select>
      </p>,
    );
    fireEvent.change(screen.getByRole('combobox'), { target: { value: 'b' } });
    expect(screen.getByRole('combobox')).toHaveDisplayValue('b');
    expect(() =>
      fireEvent.change(screen.getByRole('paragraph'), { target: { value: 'b' } }),
    ).toThrow('The given element does not have a value setter');
  });
});

test('an event on a removed node reaches its own listeners, and not React', () => {
  const [onClick, listener] = [mocks.fn(), mocks.fn()];
  const { rerender, unmount } = render(<button onClick={onClick} />);
  const button = screen.getByRole('button');
  button.addEventListener('click', listener);
  rerender(<p />);
  expect(fireEvent.click(button)).toBe(true);
  unmount();
  fireEvent.click(button);
  expect([onClick.mock.calls.length, listener.mock.calls.length]).toEqual([0, 2]);
});

test('the window, the document and a text node take events', () => {
  const heard = mocks.fn();
  const { container } = render(<p onClick={() => heard('p')}>Text</p>);
  window.addEventListener('resize', () => heard('window'), { once: true });
  document.addEventListener('keydown', (event) => heard(event.key), { once: true });
  fireEvent(window, new Event('resize'));
  fireEvent.keyDown(document, { key: 'Escape' });
  fireEvent.click(container.firstChild!.firstChild!);
  expect(heard.mock.calls).toEqual([['window'], ['Escape'], ['p']]);
});

test('a click has its default action, and a label moves no focus', () => {
  const onSubmit = mocks.fn((event: SyntheticEvent) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <label>
        Agree <input type="checkbox" required />
      </label>
      <button>Send</button>
    </form>,
  );
  fireEvent.click(screen.getByText('Send'));
  expect(onSubmit).not.toHaveBeenCalled();
  fireEvent.click(screen.getByText('Agree'));
  expect(screen.getByRole('checkbox')).toBeChecked();
  expect(document.body).toHaveFocus();
  fireEvent.click(screen.getByText('Send'));
  expect(fireEvent.submit(screen.getByText('Send'))).toBe(false);
  expect(onSubmit).toHaveBeenCalledTimes(2);
});

test('an event that the test made can be spied on and read', () => {
  render(
    <a href="#top" onClick={(event) => event.preventDefault()}>
      Top
    </a>,
  );
  const event = createEvent.click(screen.getByText('Top'), { button: 0 });
  const prevent = mocks.spyOn(event, 'preventDefault');
  expect(fireEvent(screen.getByText('Top'), event)).toBe(false);
  expect([event instanceof MouseEvent, event.defaultPrevented, prevent.mock.calls.length]).toEqual([
    true,
    true,
    1,
  ]);

  const custom = createEvent('picked', document.body, { detail: 3 }, { EventType: 'CustomEvent' });
  expect([custom.type, custom.bubbles, (custom as CustomEvent).detail]).toEqual([
    'picked',
    false,
    3,
  ]);
});

test("an event's effects have run when it returns, through `eventWrapper`", () => {
  const { eventWrapper } = getConfig();
  const wrapper = mocks.fn(eventWrapper);
  const Toggle = () => {
    const [isOn, setOn] = useState(false);
    return <p onMouseMove={() => setOn(true)}>{String(isOn)}</p>;
  };
  const { container } = render(<Toggle />);
  configure({ eventWrapper: wrapper });
  fireEvent.mouseMove(container.firstChild!);
  configure({ eventWrapper });
  expect([container.textContent, wrapper.mock.calls.length]).toEqual(['true', 1]);
});

test("a handler's error goes to a listener of the window", () => {
  logOf('error');
  const errors = new Set<string>();
  const listener = (event: ErrorEvent) => errors.add(event.error.message);
  const fail = () => {
    throw new Error('Failed');
  };
  window.addEventListener('error', listener);
  render(<button onClick={fail} />);
  fireEvent.click(screen.getByRole('button'));
  window.removeEventListener('error', listener);
  expect([...errors]).toEqual(['Failed']);
});

test.each([
  [null, 'Unable to fire a "click" event - please provide a DOM element.'],
  [Promise.resolve(), 'It looks like you passed a Promise object instead of a DOM node.'],
  [[], 'It looks like you passed an Array instead of a DOM node.'],
  [screen, 'It looks like you passed a `screen` object.'],
  ['button', 'The given node is not an Element, the node type is: string.'],
])('a wrong target is named (%#)', (target, message) => {
  expect(() => fireEvent.click(target as never)).toThrow(message);
});

test('the document has the focus only while an element has it', () => {
  render(<input />);
  expect(document.hasFocus()).toBe(false);
  screen.getByRole('textbox').focus();
  expect(document.hasFocus()).toBe(true);
});

test('a handler may return a promise whose rejection it has handled', async () => {
  const caught = mocks.fn();
  const onClick = () => {
    const promise = Promise.reject(new Error('Refused'));
    promise.catch(caught);
    return promise;
  };
  render(<button onClick={onClick} />);
  await userEvent.click(screen.getByRole('button'));
  expect(caught).toHaveBeenCalledTimes(1);
});
