import '@testing-library/jest-dom';
import {
  cleanup,
  configure,
  fireEvent,
  queries,
  render,
  renderHook,
  screen,
} from '@testing-library/react';
import {
  Component,
  createContext,
  createRef,
  useContext,
  useEffect,
  useState,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';

import { isReact18, logOf, mocks } from './runner';

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

class Boundary extends Component<{ children: ReactNode }> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  override render() {
    return this.state.hasFailed ? 'Sorry' : this.props.children;
  }
}

function Broken(): never {
  throw new Error('Broken');
}

describe('nodes', () => {
  test('a query gives the node of a ref, an event and the focus', () => {
    const ref = createRef<HTMLInputElement>();
    const onFocus = mocks.fn();
    const { container } = render(<input ref={ref} onFocus={(event) => onFocus(event.target)} />);
    const input = screen.getByRole('textbox');
    expect(document.activeElement).not.toBe(input);
    input.focus();

    expect(input).toBeInstanceOf(HTMLInputElement);
    for (const same of [
      ref.current,
      document.activeElement,
      container.firstChild,
      onFocus.mock.calls[0]![0],
    ]) {
      expect(same).toBe(input);
    }
  });

  test('nodes with the same markup are equal, and no others', () => {
    const { container, asFragment } = render(
      <>
        <i>a</i>
        <i>a</i>
        <i>b</i>
        <Counter />
      </>,
    );
    const [first, twin, other] = container.children;
    const before = asFragment();
    expect(first).toEqual(twin);
    expect(first).toStrictEqual(first!.cloneNode(true));
    expect(first).not.toEqual(other);
    expect(asFragment()).toEqual(before);
    fireEvent.click(screen.getByRole('button'));
    expect(asFragment()).not.toEqual(before);
  });

  test('`screen` finds what no render made', () => {
    expect(screen.queryByText('Plain')).toBeNull();
    document.body.innerHTML = '<p>Plain</p>';
    expect(screen.getByText('Plain')).toBeVisible();
    document.body.innerHTML = '';
  });

  test.each([
    [null, ''],
    ['text', 'text'],
    [0, '0'],
    [[<i key="a" />, 'b'], '<i></i>b'],
  ])('renders %p', (ui, html) => expect(render(ui).container.innerHTML).toBe(html));
});

describe('container and baseElement', () => {
  test("a result's queries see portals and other renders", () => {
    render(<p>First</p>);
    const { getByText, baseElement, container } = render(createPortal(<p>Far</p>, document.body));
    expect(baseElement).toBe(document.body);
    expect(getByText('First')).toBeInTheDocument();
    expect(getByText('Far').parentElement).toBe(document.body);
    expect(container).toBeEmptyDOMElement();
  });

  test('a portal into a detached node is not on the screen', () => {
    const far = document.createElement('div');
    render(createPortal(<p>Far</p>, far));
    expect(screen.queryByText('Far')).toBeNull();
    expect(far.firstChild).not.toBeInTheDocument();
    expect(far.firstChild).not.toBeVisible();
  });

  test('a container keeps its tag, loses its content, and limits the queries', () => {
    render(<p>Outside</p>);
    const table = document.body.appendChild(document.createElement('table'));
    table.innerHTML = '<caption>Old</caption>';
    const result = render(
      <tbody>
        <tr>
          <td>
            <Counter />
          </td>
        </tr>
      </tbody>,
      { container: table },
    );
    fireEvent.click(result.getByRole('button'));

    expect([result.container, result.baseElement]).toEqual([table, table]);
    expect(table.outerHTML).toBe(
      '<table><tbody><tr><td><button>1</button></td></tr></tbody></table>',
    );
    expect(result.queryByText('Outside')).toBeNull();
    expect(screen.getByRole('table')).toBe(table);
    cleanup();
    expect(document.body).toBeEmptyDOMElement();
  });

  test.each([
    ['a detached element', () => document.createElement('section')],
    ['a fragment', () => document.createDocumentFragment()],
  ])('%s can be the container', (_, make) => {
    const { getByRole, getByText } = render(<Counter />, { container: make() as HTMLElement });
    fireEvent.click(getByText('0'));
    expect(getByRole('button')).toHaveTextContent('1');
    expect(getByRole('button')).not.toBeInTheDocument();
  });

  test('the body can be the container', () => {
    logOf('error');
    render(<Counter />, { container: document.body });
    fireEvent.click(screen.getByRole('button'));
    expect(document.body.innerHTML).toBe('<button>1</button>');
    cleanup();
    expect(document.body).toBeEmptyDOMElement();
    expect(document.body).toBeInTheDocument();
  });

  test('a second render into a container updates its tree', () => {
    const { container } = render(<Counter />);
    fireEvent.click(screen.getByRole('button'));
    render(<Counter />, { container });
    expect(screen.getByRole('button')).toHaveTextContent('1');
  });

  test('a new container goes into `baseElement`', () => {
    const baseElement = document.createElement('main');
    const { container, getByText } = render(<p>In</p>, { baseElement });
    expect(container.parentNode).toBe(baseElement);
    expect(baseElement).toContainElement(getByText('In'));
  });

  test('a node of another render can be the container', () => {
    render(
      <div>
        <section data-testid="slot" />
      </div>,
    );
    render(<Counter />, { container: screen.getByTestId('slot') });
    fireEvent.click(screen.getByRole('button'));
    expect(screen.getByTestId('slot')).toHaveTextContent('1');
  });
});

describe('a result', () => {
  test('`rerender` keeps the wrapper and the state, and returns nothing', () => {
    const wrapper = ({ children }: { children: ReactNode }) => <main>{children}</main>;
    const { container, rerender } = render(<Counter />, { wrapper });
    fireEvent.click(screen.getByRole('button'));
    expect(rerender(<Counter />)).toBeUndefined();
    expect(container.innerHTML).toBe('<main><button>1</button></main>');
  });

  test('`unmount` runs the clean-up of effects, and leaves the container', () => {
    const stop = mocks.fn();
    const Effect = () => (useEffect(() => stop, []), (<p>On</p>));
    const { container, unmount, rerender, queryByText } = render(<Effect />);
    const paragraph = screen.getByText('On');
    unmount();
    unmount();

    expect(stop).toHaveBeenCalledTimes(1);
    expect(container).toBeInTheDocument();
    expect(container).toBeEmptyDOMElement();
    expect(queryByText('On')).toBeNull();
    expect(paragraph).not.toBeInTheDocument();
    expect(paragraph).toHaveTextContent('On');
    expect(() => rerender(<Effect />)).toThrow('Cannot update an unmounted root.');
  });

  test('can be spread, and has only the queries that were asked for', () => {
    const getBold = (container: HTMLElement) => container.querySelector('b');
    const { ...copy } = render(<b />, { queries: { getBold, getByText: queries.getByText } });
    expect(Object.keys(copy).sort().join(' ')).toBe(
      'asFragment baseElement container debug getBold getByText rerender unmount',
    );
    expect(copy.getBold()).toBe(copy.container.firstChild);
  });

  test('survives a test that empties the body', () => {
    render(<Counter />);
    document.body.innerHTML = '';
    expect(screen.queryByRole('button')).toBeNull();
    expect(cleanup).not.toThrow();
  });
});

describe('options', () => {
  afterEach(() => configure({ reactStrictMode: false }));

  test('`reactStrictMode` comes from the call, or else from `configure`', () => {
    const effects = (options?: { reactStrictMode: boolean }) => {
      const effect = mocks.fn();
      renderHook(() => useEffect(() => void effect(), []), options);
      return effect.mock.calls.length;
    };
    expect([effects(), effects({ reactStrictMode: true })]).toEqual([1, 2]);
    configure({ reactStrictMode: true });
    expect([effects(), effects({ reactStrictMode: false })]).toEqual([2, 1]);
  });

  test('`onCaughtError` takes the place of the log, on React 19', () => {
    const log = logOf('error');
    const onCaughtError = mocks.fn();
    render(
      <Boundary>
        <Broken />
      </Boundary>,
      { onCaughtError },
    );
    expect(document.body).toHaveTextContent('Sorry');
    expect(onCaughtError.mock.calls.map(([error]) => error.message)).toEqual(
      isReact18 ? [] : ['Broken'],
    );
    expect(log.length > 0).toBe(isReact18);
  });

  test('`onRecoverableError` hears of an error that a second try got past', () => {
    logOf('error');
    let failures = isReact18 ? 2 : 1;
    const Flaky = () => (failures-- > 0 ? Broken() : 'Fine');
    const onRecoverableError = mocks.fn();
    render(<Flaky />, { onRecoverableError });
    expect(document.body).toHaveTextContent('Fine');
    expect(onRecoverableError).toHaveBeenCalledTimes(1);
  });

  test('an uncaught error is thrown, and the next render works', () => {
    const log = logOf('error');
    expect(() => render(<Broken />)).toThrow('Broken');
    expect(log.length > 0).toBe(isReact18);
    const { rerender } = render(<p />);
    expect(() => rerender(<Broken />)).toThrow('Broken');
    rerender(<Counter />);
    expect(screen.getByRole('button')).toBeEnabled();
    expect(() => render(<p />, { onUncaughtError() {} } as never)).toThrow(
      'onUncaughtError is not supported.',
    );
  });

  test('`legacyRoot` is for React 18', () => {
    logOf('error');
    const run = () => render(<Counter />, { legacyRoot: true as never }).container.innerHTML;
    if (isReact18) expect(run()).toBe('<button>0</button>');
    else expect(run).toThrow('`legacyRoot: true` is not supported in this version of React.');
  });
});

describe('renderHook', () => {
  test('a bare `rerender()` drops the props', () => {
    const { result, rerender } = renderHook((props) => props, { initialProps: 1 });
    rerender(2);
    expect(result.current).toBe(2);
    rerender();
    expect(result.current).toBeUndefined();
  });

  test('takes a wrapper, and throws what the hook throws', () => {
    logOf('error');
    const Theme = createContext('');
    const useTheme = () => useContext(Theme) || Broken();
    const wrapper = (props: { children: ReactNode }) => <Theme.Provider value="dark" {...props} />;
    expect(renderHook(useTheme, { wrapper }).result).toEqual({ current: 'dark' });
    expect(() => renderHook(useTheme)).toThrow('Broken');
  });
});

describe('after each test', () => {
  const stop = mocks.fn();
  const portalRoot = document.createElement('aside');

  test('a tree is left mounted', () => {
    document.body.append(portalRoot);
    renderHook(() => useEffect(() => stop, []));
    expect(document.body.children).toHaveLength(2);
  });

  test("and is gone in the next, while the test's own nodes stay", () => {
    expect([...document.body.children]).toEqual([portalRoot]);
    portalRoot.remove();
  });
});
