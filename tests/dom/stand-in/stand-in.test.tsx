import { render, screen, userEvent } from 'furrow/dom';
import { cloneElement, createRef, useEffect, useRef, type ReactElement } from 'react';

function mount(element: ReactElement<any>) {
  const ref = createRef<any>();
  const result = render(cloneElement(element, { ref }));
  return { node: ref.current, ...result };
}

it('is one object for the life of a node, and follows its props', () => {
  const { node, root, update } = mount(<input name="a" />);
  update({ name: 'b', disabled: true });
  expect(root.domNode).toBe(node);
  expect([node.name, node.disabled, node.type, node.tagName]).toEqual(['b', true, 'text', 'INPUT']);
  expect(node).not.toEqual(mount(<input name="b" disabled />).node);
});

it('lets a component focus, select and measure on mount', () => {
  function Search() {
    const ref = useRef<HTMLInputElement>(null);
    useEffect(() => {
      ref.current!.focus();
      ref.current!.select();
      ref.current!.scrollIntoView();
    }, []);
    return <input ref={ref} defaultValue="abc" />;
  }
  const { root } = render(<Search />);
  expect(root).toHaveFocus();
  expect([
    root.selectionStart,
    root.selectionEnd,
    root.getBoundingClientRect().width,
    root.domNode!.offsetHeight,
  ]).toEqual([0, 3, 0, 0]);
});

it('keeps what a script wrote until React changes that prop', () => {
  const { node, update } = mount(<p title="a" className="x" style={{ top: 1, left: 1 }} />);
  node.title = 'mine';
  node.classList.add('y');
  node.dataset.rowId = 4;
  Object.assign(node.style, { top: '9px', left: '9px' });
  update({ className: 'z', style: { top: 2, left: 1 } });
  expect(node.outerHTML).toBe(
    '<p title="mine" class="z" style="top: 2px; left: 9px;" data-row-id="4"></p>',
  );
});

it('has a classList, a dataset and a style that behave', () => {
  const { node } = mount(
    <p className="a  b" data-user-id={7} style={{ fontSize: 12, ['--gap' as string]: 2 }} />,
  );
  expect([
    node.classList.toggle('a'),
    node.classList.replace('b', 'c'),
    [...node.classList],
    node.classList[0],
  ]).toEqual([false, true, ['c'], 'c']);
  expect({ ...node.dataset }).toEqual({ userId: '7' });
  delete node.dataset.userId;
  expect(node.hasAttribute('data-user-id')).toBe(false);
  expect([node.style.fontSize, node.style.color, node.style.getPropertyValue('--gap')]).toEqual([
    '12px',
    '',
    '2',
  ]);
  node.style.cssText = 'background: url("a;b"); TOP: 0';
  expect(node.getAttribute('style')).toBe('background: url("a;b"); top: 0;');
});

it('knows its place in the tree', () => {
  const { node } = mount(
    <ul>
      text
      <li id="a" />
      <li id="b">
        <b />
      </li>
    </ul>,
  );
  const [a, b] = node.children;
  expect([
    node.firstChild.nodeType,
    node.childNodes.length,
    a.nextElementSibling,
    a.previousElementSibling,
    b.parentElement,
  ]).toEqual([3, 3, b, null, node]);
  expect([node.contains(b.firstChild), a.contains(b), a.contains(null)]).toEqual([
    true,
    false,
    false,
  ]);
  expect([
    a.compareDocumentPosition(b),
    b.compareDocumentPosition(a),
    node.compareDocumentPosition(a),
    a.compareDocumentPosition(node),
  ]).toEqual([4, 2, 20, 10]);
});

it('answers selectors, also those on state', async () => {
  const { node } = mount(
    <form className="f">
      <input type="checkbox" />
      <fieldset disabled>
        <input id="off" />
      </fieldset>
      <input required />
    </form>,
  );
  const [box, , off, required] = node.elements;
  await userEvent.click(box);
  const matches = (selector: string) => [...node.querySelectorAll(selector)];
  expect([
    matches(':checked'),
    matches(':focus'),
    matches('input:disabled'),
    matches(':invalid'),
  ]).toEqual([[box], [box], [off], [required]]);
  expect([matches(':scope > input'), matches('.f fieldset + input'), matches('form')]).toEqual([
    [box, required],
    [required],
    [],
  ]);
  expect([off.closest('.f'), off.closest('p'), node.matches(':focus-within')]).toEqual([
    node,
    null,
    true,
  ]);
  expect(() => node.querySelector('a[')).toThrow('"a[" is not a valid selector.');
});

it('calls listeners until they are removed, aborted or stopped', () => {
  const { node } = mount(<p />);
  const log: string[] = [];
  const [removed, aborted] = [() => log.push('removed'), new AbortController()];
  node.addEventListener('ping', removed);
  node.addEventListener('ping', () => log.push('aborted'), { signal: aborted.signal });
  node.addEventListener('ping', { handleEvent: (event: CustomEvent) => log.push(event.detail) });
  node.addEventListener('ping', (event: Event) => event.stopImmediatePropagation());
  node.addEventListener('ping', () => log.push('stopped'));
  node.removeEventListener('ping', removed);
  aborted.abort();
  node.dispatchEvent(new CustomEvent('ping', { detail: 'heard' }));
  expect(log).toEqual(['heard']);
});

it("tells React of a script's value only when it is set through the prototype", () => {
  const onChange = jest.fn();
  const { node } = mount(<input onChange={onChange} />);
  const notify = () => node.dispatchEvent(new Event('input', { bubbles: true }));
  node.value = 'a';
  notify();
  expect(onChange).not.toHaveBeenCalled();
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(node), 'value')!.set!.call(node, 'b');
  notify();
  expect(onChange).toHaveBeenCalledTimes(1);
});

it('plays and pauses a video', async () => {
  const [onPlay, onPause] = [jest.fn(), jest.fn()];
  const { node } = mount(<video onPlay={onPlay} onPause={onPause} />);
  await node.play();
  expect(node.paused).toBe(false);
  node.pause();
  node.pause();
  expect([onPlay.mock.calls.length, onPause.mock.calls.length]).toEqual([1, 1]);
});

describe('an Element', () => {
  it('reads as its node does, and gives elements where that gives nodes', () => {
    const { container, root } = render(
      <form>
        <label>
          Size{' '}
          <select defaultValue="b">
            <option>a</option>
            <option>b</option>
          </select>
        </label>
      </form>,
    );
    const select = screen.getByRole('combobox');
    expect([
      select.value,
      select.tagName,
      select.getAttribute('id'),
      select.labels[0]!.textContent,
    ]).toEqual(['b', 'SELECT', null, 'Size ab']);
    expect(container.querySelector('select')).toBe(select);
    expect(container.firstChild).toBe(root);
    expect(select.closest('form')).toBe(root);
    expect(select.form).toBe(root);
    expect(select.options[1]).toBe(screen.getByText('b'));
    expect(root.contains(select)).toBe(true);
  });

  it('says so when its node has no such method', () => {
    const Nothing = () => null;
    expect(() => render(<p />).root.reset()).toThrow(
      'Cannot call `reset` on <p />: it has no such method.',
    );
    expect(() => render(<Nothing />).root.focus()).toThrow('it renders no host element');
  });
});
