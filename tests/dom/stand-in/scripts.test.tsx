/** What libraries do to the stand-in page, beyond the calls that `oracle/dom-calls` compares. */
import { fireEvent, mockDocument, render, screen } from 'furrow/dom';
import { createRef, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';

mockDocument();
afterEach(() => jest.restoreAllMocks());

const mount = <Node extends HTMLElement>(element: React.ReactElement) =>
  render(element).root.domNode as Node;

test('a MutationObserver reports what React changes, a microtask later', async () => {
  const list = (title: string, items: string[]) => (
    <ul title={title}>
      {items.map((item) => (
        <li key={item}>{item + title}</li>
      ))}
    </ul>
  );
  const { root, rerender } = render(list('1', ['a', 'b']));
  const seen: unknown[] = [];
  const observer = new MutationObserver((records) =>
    seen.push(...records.map((each) => [each.type, each.oldValue, each.removedNodes.length])),
  );
  observer.observe(root.domNode!, {
    subtree: true,
    childList: true,
    attributeOldValue: true,
    characterDataOldValue: true,
  });

  rerender(list('2', ['b']));
  expect(seen).toEqual([]);
  await Promise.resolve();
  observer.disconnect();
  rerender(list('3', []));
  await Promise.resolve();

  expect(seen).toEqual([
    ['childList', null, 1],
    ['characterData', 'b1', 0],
    ['attributes', '1', 0],
  ]);
});

test('an editor that observes its text is sent to the real page', () => {
  const editor = mount(<div contentEditable />);
  expect(() => new MutationObserver(() => {}).observe(editor, { characterData: true })).toThrow(
    '@jest-environment jsdom',
  );
});

test('lists are live', () => {
  const { root, rerender } = render(
    <p>
      <i className="a" />
    </p>,
  );
  const { children } = root.domNode!;
  const marked = document.getElementsByClassName('a');
  rerender(
    <p>
      <i />
      <b />
    </p>,
  );
  expect([children.length, marked.length]).toEqual([2, 0]);
  expect(children).toBeInstanceOf(HTMLCollection);
});

test('each element has its own class, with accessors that a test can spy on', () => {
  const [div, svg] = [mount(<div />), mount(<svg />)];
  jest.spyOn(HTMLElement.prototype, 'offsetHeight', 'get').mockReturnValue(5);
  jest.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
  expect([div.offsetHeight, svg.offsetHeight, document.visibilityState]).toEqual([
    5,
    undefined,
    'hidden',
  ]);
  expect(
    [div, svg, document, new AbortController().signal].map((each) => each instanceof EventTarget),
  ).not.toContain(false);
  expect([
    div instanceof HTMLDivElement,
    div instanceof HTMLSpanElement,
    svg instanceof HTMLElement,
  ]).toEqual([true, false, false]);
  expect(new Image(3)).toBeInstanceOf(HTMLImageElement);
});

test('a spy on EventTarget sees the listeners of a node', () => {
  const spy = jest.spyOn(EventTarget.prototype, 'addEventListener');
  mount(<p />).addEventListener('click', () => {});
  expect(spy).toHaveBeenCalledTimes(1);
});

test('`onclick` keeps its place among the listeners, and cancels by returning false', () => {
  const link = mount(<a href="/" />);
  const log: string[] = [];
  link.onclick = () => log.push('old');
  link.addEventListener('click', () => log.push('listener'));
  link.onclick = () => !log.push('new');
  expect([fireEvent.click(link), log]).toEqual([false, ['new', 'listener']]);
});

test('an event from `createEvent` reaches React', () => {
  const onClick = jest.fn();
  const event = document.createEvent('MouseEvents');
  event.initEvent('click', true, true);
  mount(<p onClick={onClick} />).dispatchEvent(event);
  expect(onClick).toHaveBeenCalledTimes(1);
});

test.each([
  ['number', 1.5, '1.5'],
  ['date', Date.UTC(2024, 1, 29), '2024-02-29'],
  ['month', 13, '1971-02'],
  ['week', Date.UTC(2024, 11, 30), '2025-W01'],
  ['time', 90_000, '00:01:30'],
  ['datetime-local', 60_000, '1970-01-01T00:01'],
])('a %s input takes `valueAsNumber`', (type, number, text) => {
  const input = mount<HTMLInputElement>(<input type={type} />);
  input.valueAsNumber = number;
  expect([input.value, input.valueAsNumber]).toEqual([text, number]);
});

test('a selection reads the text between its ends, and collapses when its nodes go', () => {
  const { root, unmount } = render(
    <p>
      one <b>two</b> three
    </p>,
  );
  const { firstChild, lastChild } = root.domNode!;
  const selection = getSelection()!;
  selection.setBaseAndExtent(lastChild!, 2, firstChild!, 1);
  expect([selection.toString(), selection.anchorOffset]).toEqual(['ne two t', 2]);
  unmount();
  expect([selection.type, selection.anchorNode]).toEqual(['Caret', document.body]);
});

test('a portal into a fragment is off screen', () => {
  const [fragment, ref] = [new DocumentFragment(), createRef<HTMLButtonElement>()];
  const result = render(<>{createPortal(<button ref={ref} />, fragment)}</>);
  expect(fragment.firstChild).toBe(ref.current);
  expect([screen.queryByRole('button'), result.queryByRole('button')]).toEqual([null, null]);
});

test('React DOM can render a root of its own into the page', () => {
  function Toast() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>Seen {count}</button>;
  }
  function Toaster() {
    useEffect(() => {
      const holder = document.body.appendChild(document.createElement('div'));
      createRoot(holder).render(<Toast />);
      return () => holder.remove();
    }, []);
    return null;
  }
  render(<Toaster />);
  fireEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('button')).toHaveTextContent('Seen 1');
});

test('outside the preset, lists are arrays too, and a measure can be assigned', () => {
  const list = render(
    <ul>
      <li>a</li>
    </ul>,
  ).root.domNode!;
  for (const items of [list.querySelectorAll('li'), list.children, list.childNodes]) {
    expect((items as never as Node[]).map((item) => item.textContent)).toEqual(['a']);
  }
  expect([list.children instanceof HTMLCollection, list.children instanceof NodeList]).toEqual([
    true,
    false,
  ]);
  expect(Object.assign(list, { offsetWidth: 10 }).offsetWidth).toBe(10);
  expect(() => list.contains(window as never)).toThrow(
    "parameter 1 is not of type 'Node'.\n`contains` expects",
  );
});
