import {
  Component,
  createContext,
  createRef,
  forwardRef,
  lazy,
  memo,
  Suspense,
  useState,
  type ComponentType,
} from 'react';

import { expectedLogs, type Platform } from './platform';

export function describeStubs({ harness, Box, Text }: Platform): void {
  const { render, renderAndWait, screen, configure } = harness as Record<string, any>;

  const ran = jest.fn();
  beforeEach(() => ran.mockClear());
  const real = () => (ran(), (<Text>real</Text>));
  const named = <T extends object>(type: T) => Object.assign(type, { displayName: 'Chart' });
  const load = (type: any) => lazy(() => (ran(), Promise.resolve({ default: type })));
  const makeClass = () =>
    class Chart extends Component<any> {
      static getDerivedStateFromProps = () => (ran(), null);
      override state = (ran(), {});
      override render = real;
    };

  const KINDS: Record<string, () => ComponentType<any>> = {
    function: () => named(() => real()),
    class: makeClass,
    memo: () => named(memo(() => real())),
    'memo with a comparison': () => named(memo(real, () => (ran(), true))),
    'memo of a class': () => memo(makeClass()),
    forwardRef: () => named(forwardRef((_props, _ref) => real())),
    'memo of forwardRef': () => named(memo(forwardRef((_props, _ref) => real()))),
    lazy: () => named(load(() => real())),
    async: () => named(async () => real()) as never,
  };

  describe.each(Object.keys(KINDS))('a stubbed %s component', (kind) => {
    function setUp() {
      const Chart = KINDS[kind]!();
      function Report({ shown = true }) {
        const [year, setYear] = useState(2020);
        if (!shown) return <Text>none</Text>;
        return (
          <Chart year={year} onPick={setYear} ref={createRef()}>
            <Text>Year {year}</Text>
          </Chart>
        );
      }
      return { Chart, Report };
    }

    it.each([false, true])('renders its children and drives its parent (strict: %s)', (strict) => {
      const { Chart, Report } = setUp();
      const { root } = render(<Report />, { stub: [Chart], strict });
      const chart = root.findOne(Chart, { year: 2020 });
      chart.invoke('onPick', 2021);

      expect(chart).toHaveProp('year', 2021);
      expect(chart).toBeElementType(Chart);
      expect(chart.type).toBe(Chart);
      expect(chart.instance).toBeNull();
      expect(root.query((node: any) => node.type === Chart)).toEqual([chart]);
      expect(root).toHaveTextContent(/^Year 2021$/);
      expect(root.debug({ log: false })).toMatch(/<Chart[^]*year=\{2021\}[^]*<\/Chart>/);
      expect(ran).not.toHaveBeenCalled();
    });

    it('takes the place of another element in an update', () => {
      const { Chart, Report } = setUp();
      const { root, update } = render(<Report shown={false} />, { stub: [Chart] });
      update({ shown: true });
      expect(root).toHaveTextContent(/^Year 2020$/);
      expect(ran).not.toHaveBeenCalled();
    });

    it('is real in another root, at the same time', async () => {
      const Chart = KINDS[kind]!();
      const page = (
        <Box>
          <Suspense>
            <Chart />
          </Suspense>
        </Box>
      );
      const stubbed = render(page, { stub: [Chart] });
      const other = await renderAndWait(page);
      stubbed.rerender(<Box>{[<Chart key="new" />]}</Box>);
      expect(other.root).toHaveTextContent('real');
      expect(stubbed.root).not.toHaveTextContent('real');
      expect(render(page, { stub: [Chart] }).root).not.toHaveTextContent('real');
    });
  });

  function Chart(_: { children?: any }) {
    return real();
  }

  it('is stubbed inside a `memo` or a `lazy` too', async () => {
    const wrapped = [memo(Chart), memo(Chart, () => true), memo(memo(Chart))];
    const late = [Chart, memo(Chart)].map((type) => lazy(async () => ({ default: type })));
    const all = [...wrapped, ...late].map((Each, index) => <Each key={index} />);
    const { container } = await renderAndWait(<Suspense>{all}</Suspense>, { stub: [Chart] });
    expect(container.find(Chart)).toHaveLength(5);
    expect(ran).not.toHaveBeenCalled();
  });

  it('leaves the inner component real where only its `memo` is stubbed', () => {
    const Memo = memo(Chart);
    render(<Memo children={<Chart />} />, { stub: [Memo] });
    expect(ran).toHaveBeenCalledTimes(1);
  });

  it('renders those children that are nodes, and keeps the rest as props', () => {
    const row = jest.fn();
    const { root } = render(
      <Chart>
        {row}
        {{ x: 1 }}
        {memo(Chart)}
        text {0}
        {new Set([<Text key="a">!</Text>])}
      </Chart>,
      { stub: [Chart] },
    );
    expect(screen.getByText('!')).toBeTruthy();
    expect(root.children.slice(0, 2)).toEqual(['text ', '0']);
    expect(root.props.children[0]).toBe(row);
    expect(row).not.toHaveBeenCalled();
  });

  it('keeps the state of its children', () => {
    const Field = () => <Chart children={useState(() => (ran(), 'kept'))[0]} />;
    const { update } = render(<Chart children={<Field />} />, { stub: [Chart] });
    update({}, <Field />);
    expect(ran).toHaveBeenCalledTimes(1);
  });

  it('does not run for the component stack of an error', () => {
    const Broken = () => {
      throw new Error('Broken');
    };
    expect(() => render(<Chart children={<Broken />} />, { stub: [Chart] })).toThrow('Broken');
    expectedLogs();
    expect(ran).not.toHaveBeenCalled();
  });

  it('shows as itself in `toTree`', () => {
    expect(render(<Chart />, { stub: [Chart] }).toTree()).toMatchObject({ type: Chart });
  });

  it('takes a default list from `configure`, which a render can replace', () => {
    configure({ stub: [Chart] });
    render(<Chart />);
    expect(ran).not.toHaveBeenCalled();
    expect(render(<Chart />, { stub: [] }).root).toHaveTextContent('real');
  });

  it.each([
    [Chart, '`stub` must be a list such as `[Chart]`, but it is the function `Chart`.'],
    [
      [Chart, undefined],
      "`stub[1]` must be a component, but it is undefined. Check the component's",
    ],
    [['Chart'], 'it is the string "Chart". Pass the component itself.'],
    [[<Chart />], 'it is JSX. Pass `Chart` itself.'],
    [[createContext(0).Provider], "`Context.Provider` is React's own"],
  ])('refuses what would stub nothing (%#)', (stub, message) => {
    expect(() => render(<Chart />, { stub })).toThrow(message);
    expect(() => configure({ stub })).toThrow(message);
    expect(ran).not.toHaveBeenCalled();
  });
}
