import { cleanup, configure, render, renderAndWait, resetToDefaults } from 'furrow/dom';
import {
  Component,
  createContext,
  createRef,
  Suspense,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
  type ReactNode,
} from 'react';

import { logsCrashes } from '../conformance/react/fixtures';
import { itUnderNode, itWhere } from '../pages';
import { thrown } from '../thrown';

const Theme = createContext('light');
const Themed = () => <p>{useContext(Theme)}</p>;
const Dark = ({ children }: { children?: ReactNode }) => (
  <Theme.Provider value="dark">{children}</Theme.Provider>
);
const Bomb = (): never => {
  throw new Error('Boom');
};

afterEach(() => {
  resetToDefaults();
  jest.restoreAllMocks();
});

describe('render', () => {
  it('commits, with effects and the updates that they make, before it returns', () => {
    function Steps() {
      const [steps, setSteps] = useState(['render']);
      useLayoutEffect(() => setSteps((before) => [...before, 'layout']), []);
      useEffect(() => setSteps((before) => [...before, 'effect']), []);
      return steps.join(' ');
    }
    expect(render(<Steps />).toJSON()).toBe('render layout effect');
  });

  it('never runs timers', () => {
    jest.useFakeTimers();
    const fired = jest.fn();
    function Timed() {
      useEffect(() => void setTimeout(fired, 0), []);
      return null;
    }
    render(<Timed />);
    jest.useRealTimers();
    expect(fired).not.toHaveBeenCalled();
  });

  itWhere(!logsCrashes, 'React DOM 18 logs it')(
    'throws an uncaught error once, logs nothing, and leaves the next render working',
    () => {
      const log = jest.spyOn(console, 'error');
      const warn = jest.spyOn(console, 'warn');
      expect(() => render(<Bomb />, { strict: true })).toThrow(new Error('Boom'));
      expect(render(<p>fine</p>).root).toContainNode('fine');
      expect(cleanup).not.toThrow();
      expect([...log.mock.calls, ...warn.mock.calls]).toEqual([]);
    },
  );

  it('rejects renderAndWait with an error from a later render', async () => {
    function Later() {
      const [isLit, setLit] = useState(false);
      useEffect(() => void setTimeout(() => setLit(true), 1), []);
      return isLit ? <Bomb /> : null;
    }
    await expect(renderAndWait(<Later />)).rejects.toThrow('Boom');
  });

  it('lets a boundary catch an error', () => {
    jest.spyOn(console, 'error').mockImplementation(() => {});
    class Boundary extends Component<{ children: ReactNode }> {
      state = { hasFailed: false };
      static getDerivedStateFromError = () => ({ hasFailed: true });
      render() {
        return this.state.hasFailed ? 'Sorry' : this.props.children;
      }
    }
    expect(
      render(
        <Boundary>
          <Bomb />
        </Boundary>,
      ).root,
    ).toContainNode('Sorry');
  });

  it('ends an effect that sets state for ever', () => {
    jest.spyOn(console, 'error').mockImplementation(() => {});
    function Restless() {
      const [count, setCount] = useState(0);
      useEffect(() => setCount(count + 1));
      return count;
    }
    expect(() => render(<Restless />)).toThrow('An effect probably sets state on every render');
    cleanup();
    expect(render(<p>fine</p>).root).toContainNode('fine');
  });

  it.each([
    [undefined, 'but got undefined'],
    ['text', 'but got the string "text"'],
    [[<p key="a" />], 'but got an array of 1'],
    [Themed, 'Write it as JSX: `<Themed />`'],
  ])('refuses what is no element (%#)', (value, message) => {
    expect(thrown(() => render(value as never)).message).toContain(message);
  });
});

describe('options', () => {
  it.each([
    ['an element', <Dark key="dark" />],
    ['a component', Dark],
    ['a provider', <Theme.Provider key="theme" value="dark" />],
  ])('takes %s as the wrapper, and keeps root on what was passed', (_, wrapper) => {
    const { root } = render(<Themed />, { wrapper });
    expect(root.type).toBe(Themed);
    expect(root).toContainNode('dark');
  });

  it('finds the root among others of its type in the wrapper', () => {
    const wrapper = ({ children }: { children: ReactNode }) => (
      <div id="outer">
        <div id="before" />
        {children}
      </div>
    );
    expect(render(<div id="passed" />, { wrapper }).root).toHaveProp('id', 'passed');
  });

  it('refuses a wrapper of another kind', () => {
    expect(() => render(<p />, { wrapper: 5 as never })).toThrow(
      '`wrapper` must be an element or a component, but it is the number 5.',
    );
  });

  it('runs effects twice in Strict Mode', () => {
    const effect = jest.fn();
    function Effectful() {
      useEffect(() => void effect(), []);
      return null;
    }
    render(<Effectful />, { strict: true });
    expect(effect).toHaveBeenCalledTimes(2);
  });

  itUnderNode('`mockRef` needs Node')(
    'gives refs what mockRef returns, once for each element',
    () => {
      const ref = createRef<HTMLInputElement>();
      const mockRef = jest.fn(({ type, props }) => ({ type, id: props.id }));
      const { update } = render(<input id="a" ref={ref} />, { mockRef });
      const first = ref.current;
      update({ ref: (node: HTMLInputElement) => void (ref.current = node) });
      expect(first).toEqual({ type: 'input', id: 'a' });
      expect(ref.current).toBe(first);
    },
  );

  it('takes defaults from configure, until resetToDefaults', () => {
    configure({ wrapper: Dark, debugger: { log: false, reactElements: false } });
    expect(render(<Themed />).debug()).toBe('<p>dark</p>');
    resetToDefaults();
    expect(render(<Themed />).root).toContainNode('light');
  });

  it.each([
    [{ wraper: Dark }, '`configure` has no option `wraper`'],
    [{ asyncUtilTimeout: '5' }, '`asyncUtilTimeout` must be a number of milliseconds'],
    [{ settle: { timers: -1 } }, '`settle.timers` must be a number of milliseconds'],
    [{ settle: 100 }, '`settle` must be an object'],
    [{ strict: 'yes' }, '`strict` must be a boolean'],
  ])('refuses a bad option, and then sets none (%#)', (options, message) => {
    expect(() => configure({ wrapper: Dark, ...options } as never)).toThrow(message);
    expect(render(<Themed />).root).toContainNode('light');
  });
});

describe('root', () => {
  it('is the only child of a fragment, provider or boundary', () => {
    expect(
      render(
        <>
          <Themed />
        </>,
      ).root.type,
    ).toBe(Themed);
    expect(
      render(
        <Theme.Provider value="x">
          <Themed />
        </Theme.Provider>,
      ).root.type,
    ).toBe(Themed);
    expect(
      render(
        <Suspense>
          <Themed />
        </Suspense>,
      ).root.type,
    ).toBe(Themed);
  });

  it('holds all the children of a fragment that has several, and nothing of the wrapper', () => {
    const wrapper = ({ children }: { children: ReactNode }) => (
      <main>
        <hr />
        {children}
      </main>
    );
    const { root } = render(
      <>
        <i />
        <b />
        text
      </>,
      { wrapper },
    );
    expect(root.children.map(String)).toEqual(['<i />', '<b />', 'text']);
    expect(root.find('hr')).toEqual([]);
  });
});

describe('cleanup', () => {
  it('unmounts every root, even after one that throws', () => {
    const unmounted: string[] = [];
    function Leaver({ name }: { name: string }) {
      useEffect(
        () => () => {
          unmounted.push(name);
          if (name === 'first') throw new Error('Will not leave');
        },
        [name],
      );
      return null;
    }
    render(<Leaver name="first" />);
    render(<Leaver name="second" />);
    expect(cleanup).toThrow('Will not leave');
    expect(unmounted).toEqual(['first', 'second']);
  });
});
