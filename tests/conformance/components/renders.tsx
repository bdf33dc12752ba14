import { recordRenders, type RenderRecord } from 'furrow';
import * as React from 'react';
import {
  Component,
  createContext,
  forwardRef,
  lazy,
  memo,
  PureComponent,
  StrictMode,
  Suspense,
  useContext,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useState,
  useSyncExternalStore,
  type ComponentType,
} from 'react';

import { since } from '../react/fixtures';
import type { Renderer } from './platform';
import { describeRandomRenders } from './renders-random';

const NOTHING = { props: [], state: false, context: false };
const texts = (record: RenderRecord) => record.commits.map(({ text }) => text);
const changes = (record: RenderRecord, type: any) => record.of(type).map(({ changed }) => changed);

export function describeRenders(renderer: Renderer): void {
  const { render, act, Box, Text } = renderer;
  const recordAct = (action: () => unknown) => recordRenders(() => act(() => void action()));

  let bump: () => void;
  /** Renders its children anew at each `bump`. */
  function Parent({ children }: { children: (count: number) => React.ReactNode }) {
    const [count, setCount] = useState(0);
    bump = () => setCount(count + 1);
    return <Box>{children(count)}</Box>;
  }
  const recordBump = (children: (count: number) => React.ReactNode) => {
    render(<Parent children={children} />);
    return recordAct(() => bump());
  };
  const Plain = ({ label = '' }: any) => <Text>{label}</Text>;
  const Row = memo(function Row({ label = '' }: any) {
    return <Text>{label}</Text>;
  });

  it('tells a mount from an update, and passes over a memoised row', async () => {
    const record = await recordBump((count) =>
      ['a', 'b'].slice(0, count + 1).map((label) => <Row key={label} label={label} />),
    );

    expect(record).toHaveRenderedTimes(Row, 1);
    expect(record).not.toHaveRenderedTimes(Row, 2);
    expect(record).toHaveNoWastedRenders();
    expect(record.of(Row)).toEqual([
      {
        element: expect.anything(),
        phase: 'mount',
        props: { label: 'b' },
        changed: NOTHING,
        wasted: false,
      },
    ]);
    expect(record.commits).toEqual([
      { renders: [...record.of(Parent), ...record.of(Row)], text: 'ab' },
    ]);
    expect(record.of(Parent)).toMatchObject([
      { phase: 'update', changed: { ...NOTHING, state: true } },
    ]);
  });

  it("does not blame the platform's own elements", async () => {
    expect(await recordBump(() => <Text>same</Text>)).toHaveNoWastedRenders();
  });

  it('gives a live element, which picks out its own renders', async () => {
    const record = await recordBump((count) => [
      <Plain key="a" label={count} />,
      <Plain key="b" label="same" />,
    ]);
    const [first, second] = record.of(Plain).map(({ element }) => element);

    expect(record).toHaveRenderedTimes(first!, 1);
    expect(record).toHaveNoWastedRenders(first!);
    expect(record).not.toHaveNoWastedRenders(second!);
    act(() => bump());
    expect([first!.props.label, record.of(first!)[0]!.props.label]).toEqual([2, 1]);
    expect((await recordAct(() => bump())).of(Plain)[0]!.element).toBe(first);
  });

  class Classy extends Component<any> {
    override render() {
      return null;
    }
  }
  class Pure extends PureComponent<any> {
    override render() {
      return null;
    }
  }
  const Forwarded = forwardRef((_props, _ref) => null);

  describe.each<[string, any, boolean]>([
    ['a function', Plain, false],
    ['a class', Classy, false],
    ['a forwardRef', Forwarded, false],
    ['a memo', Row, true],
    ['a memo with a comparison', memo(Plain, (a, b) => a.label === b.label), true],
    ['a memo of a forwardRef', memo(Forwarded), true],
    ['a memo of a memo of a class', memo(memo(Classy)), true],
    ['a pure class', Pure, true],
  ])('%s', (_, Type, isMemoised) => {
    it('mounts once when the action is a render, also in Strict Mode', async () => {
      const record = await recordRenders(() => render(<StrictMode children={<Type />} />));
      expect(record.commits.flatMap(({ renders }) => renders)).toMatchObject([{ phase: 'mount' }]);
      expect(record.of(Type)[0]!.element.type).toBe(Type);
    });

    it('renders once for a new prop', async () => {
      const { rerender } = render(<Type label="a" />);
      const record = await recordRenders(() => rerender(<Type label="b" />));
      expect(changes(record, Type)).toEqual([{ ...NOTHING, props: ['label'] }]);
    });

    it(`${isMemoised ? 'is spared' : 'wastes'} a render for the same props`, async () => {
      const record = await recordBump(() => (
        <Type label={Number.NaN.toString()} size={Number.NaN} />
      ));
      expect(record.of(Type).map(({ wasted }) => wasted)).toEqual(isMemoised ? [] : [true]);
    });
  });

  it('knows a lazy component by itself, by what it loads, and by the function inside', async () => {
    const Memo = memo(Plain);
    const Lazy = lazy(async () => ({ default: Memo }));
    const tree = <Suspense fallback={<Text>…</Text>} children={<Lazy label="here" />} />;
    const { rerender } = render(<Box />);
    const record = await recordRenders(() => act(async () => void rerender(tree)));
    for (const type of [Lazy, Memo, Plain]) expect(record).toHaveRenderedTimes(type, 1);
    expect(texts(record).at(-1)).toBe('here');
  });

  describe('the cause', () => {
    let poke: () => void;
    const store = { value: 0, listeners: new Set<() => void>() };
    const subscribe = (listener: () => void) => {
      store.listeners.add(listener);
      return () => void store.listeners.delete(listener);
    };
    const classThat = (update: (self: Component) => void) =>
      class extends Component {
        override state = { count: 0 };
        override render() {
          poke = () => update(this);
          return null;
        }
      };

    const STATEFUL: Record<string, ComponentType> = {
      useReducer() {
        [, poke] = useReducer((count: number) => count + 1, 0);
        return null;
      },
      useSyncExternalStore() {
        useSyncExternalStore(subscribe, () => store.value);
        poke = () => {
          store.value += 1;
          for (const listener of store.listeners) listener();
        };
        return null;
      },
      setState: classThat((self) => self.setState({ count: 1 })),
      forceUpdate: classThat((self) => self.forceUpdate()),
    };

    it.each(Object.entries(STATEFUL))(
      'is state for %s, with its parent or without',
      async (_, Type) => {
        render(<Parent children={() => <Type />} />);
        for (const action of [() => poke(), () => [poke(), bump()]]) {
          // React 18 renders a store's change first, and the parent's update apart from it.
          expect(changes(await recordAct(action), Type)[0]).toEqual({ ...NOTHING, state: true });
        }
        expect(changes(await recordAct(() => bump()), Type)).toEqual([NOTHING]);
      },
    );

    it('is state when a deferred value catches up', async () => {
      const Slow = ({ count }: any) => <Text>{useDeferredValue(count)}</Text>;
      const Slower = ({ count }: any) =>
        [useDeferredValue(count), <Slow key="" count={count} />][1];
      const record = await recordBump((count) => <Slower count={count} />);
      expect(changes(record, Slow)).toEqual([
        { ...NOTHING, props: ['count'] },
        { ...NOTHING, state: true },
      ]);
    });

    it('is not a value that each render makes anew', async () => {
      function Busy() {
        useMemo(() => [], [{}]);
        useEffect(() => {});
        if (since('19')) {
          React.useActionState(() => 0, 0);
          React.useOptimistic([]);
        }
        return null;
      }
      class Derived extends Classy {
        override state = {};
        static getDerivedStateFromProps = () => ({ same: 1 });
      }
      const record = await recordBump(() => [<Busy key="a" />, <Derived key="b" />]);
      expect([...changes(record, Busy), ...changes(record, Derived)]).toEqual([NOTHING, NOTHING]);
    });

    it('is a context only if that has changed', async () => {
      const [Moving, Still] = [createContext(0), createContext(0)];
      const Reader = memo(() => <Text>{useContext(Still) + useContext(Moving)}</Text>);
      const Idle = () => <Text>{useContext(Still)}</Text>;
      class Typed extends Pure {
        static override contextType = Moving;
      }
      const record = await recordBump((count) => (
        <Moving.Provider value={count}>
          <Reader />
          <Typed />
          <Idle />
        </Moving.Provider>
      ));
      const byContext = [{ ...NOTHING, context: true }];
      expect([Reader, Typed, Idle].map((type) => changes(record, type))).toEqual([
        byContext,
        byContext,
        [NOTHING],
      ]);
    });

    it('names a prop that came, one that went, and a new ref', async () => {
      const Type: any = memo(Forwarded);
      const record = await recordBump((count) => <Type {...{ [`p${count}`]: 1 }} ref={() => {}} />);
      expect(changes(record, Type)[0]!.props.sort()).toEqual(['p0', 'p1', 'ref']);
    });
  });

  describe('commits', () => {
    it.each([
      ['a layout effect', useLayoutEffect],
      ['an effect', useEffect],
    ])('show what flashed before %s', async (_, useSomeEffect) => {
      function List() {
        const [text, setText] = useState('Empty');
        useSomeEffect(() => setText('Beans'), []);
        return <Text>{text}</Text>;
      }
      const record = await recordRenders(() => render(<StrictMode children={<List />} />));
      expect(texts(record)).toEqual(['Empty', 'Beans']);
    });

    it('leave out the text that Suspense hides, and the render that it threw away', async () => {
      const never = new Promise(() => {});
      function Stuck({ count }: any) {
        if (count > 0) throw never;
        return <Text>ready</Text>;
      }
      const record = await recordBump((count) => (
        <Suspense fallback={<Text>wait</Text>}>
          <Plain label={count} />
          <Stuck count={count} />
        </Suspense>
      ));
      expect(texts(record)).toEqual(['wait']);
      expect(record).toHaveRenderedTimes(Plain, 0);
    });

    it('include an unmount, and keep the renders of what has gone', async () => {
      const record = await recordRenders(() => render(<Plain label="a" />).unmount());
      expect(texts(record)).toEqual(['a', '']);
      expect(record).toHaveRenderedTimes(record.of(Plain)[0]!.element, 1);
    });

    it('come from every root', async () => {
      const roots = [render(<Plain label="a" />), render(<Plain label="b" />)];
      const record = await recordRenders(() => roots.map(({ rerender }) => rerender(<Plain />)));
      expect(record).toHaveRenderedTimes(Plain, 2);
    });
  });

  it('holds only what happened during its own action, also inside another', async () => {
    render(<Parent children={() => null} />);
    let inner!: RenderRecord;
    const outer = await recordRenders(async () => {
      inner = await recordAct(() => bump());
      render(<Plain />);
    });
    act(() => bump());
    expect([inner.commits.length, outer.commits.length]).toEqual([1, 2]);
    expect((await recordRenders(() => {})).commits).toEqual([]);
  });

  describeRandomRenders(renderer);
}
