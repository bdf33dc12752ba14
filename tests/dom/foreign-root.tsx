/** `elementOf`, on a root that the test made with React DOM itself. It runs on both pages. */
import { elementOf } from 'furrow/compat/rtl';
import { act, useState } from 'react';
import { createRoot, type Root } from 'react-dom/client';

export function testForeignRoots() {
  let root: Root;
  let container: HTMLElement;
  let setFromOutside: (count: number) => void;

  const Label = ({ count }: { count: number; onReset: () => void }) => (
    <output style={{ top: 0 }}>{count}</output>
  );
  function Counter({ title }: { title: string }) {
    const [count, setCount] = useState(0);
    setFromOutside = setCount;
    return (
      <button title={title} onClick={() => setCount(count + 1)}>
        <Label count={count} onReset={() => setCount(0)} />
      </button>
    );
  }

  beforeEach(() => {
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
    container = document.body.appendChild(document.createElement('div'));
    root = createRoot(container);
    act(() => root.render(<Counter title="a" />));
  });

  afterEach(() => {
    act(() => root.unmount());
    container.remove();
    jest.restoreAllMocks();
  });

  test('a node gives an element whose props follow each render', () => {
    const button = elementOf(container.querySelector('button')!);
    expect(button).toHaveProp('title', 'a');
    act(() => root.render(<Counter title="b" />));
    expect(button).toHaveProp('title', 'b');
    expect(elementOf(container.querySelector('button')!)).toBe(button);
  });

  test('the container gives the whole tree, with its components', () => {
    const label = elementOf(container).findOne(Label);
    act(() => setFromOutside(3));
    expect(label).toHaveProp('count', 3);
    expect(elementOf(container).find(Counter)).toHaveLength(1);
  });

  test('`dispatch` and `invoke` render what follows, with no warning', () => {
    const error = jest.spyOn(console, 'error');
    elementOf(container).findOne('button').dispatch('onClick').dispatch('onClick');
    expect(container.textContent).toBe('2');
    elementOf(container).findOne(Label).invoke('onReset');
    expect(container.textContent).toBe('0');
    expect(error).not.toHaveBeenCalled();
  });

  test('React still warns of an update outside `act`, and the markup stays as it was', () => {
    const error = jest.spyOn(console, 'error').mockImplementation(() => {});
    const html = container.innerHTML;
    elementOf(container).findOne('button').dispatch('onClick');
    expect(container.innerHTML).toBe(html.replace('>0<', '>1<'));
    setFromOutside(5);
    expect(error.mock.calls[0]![0]).toContain('not wrapped in act');
  });

  test('what is no element is refused', () => {
    expect(() => elementOf(null as never)).toThrow(/^`elementOf` expects .*, but got null/);
  });
}
