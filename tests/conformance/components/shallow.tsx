import {
  cloneElement,
  Component,
  createContext,
  forwardRef,
  lazy,
  memo,
  Suspense,
  useContext,
  useEffect,
  useState,
} from 'react';

import type { Platform } from './platform';

export function describeShallow({ harness, Box, Text }: Platform): void {
  const { render, renderAndWait, screen } = harness as Record<string, any>;
  const shallow = true;

  const ran = jest.fn();
  beforeEach(() => ran.mockClear());
  const Row = (_: any) => (ran(), null);
  const Theme = createContext('none');
  const Themed = ({ children }: any) => <Theme.Provider value="dark">{children}</Theme.Provider>;

  function List(_: object, _ref?: unknown) {
    const [count, setCount] = useState(0);
    useEffect(() => setCount(1), []);
    return (
      <Box>
        <Row onAdd={() => setCount(count + 1)}>
          <Text>{`${useContext(Theme)} ${count}`}</Text>
          {count > 1 && <Row />}
        </Row>
      </Box>
    );
  }

  it.each([
    ['function', List],
    ['memo', memo(List)],
    ['memo with a comparison', memo(List, () => false)],
    ['forwardRef', forwardRef(List)],
    ['lazy', lazy(async () => ({ default: memo(forwardRef(List)) }))],
  ])('keeps the hooks, effects, context and wrapper of a %s real', async (_, Passed: any) => {
    const { root } = await renderAndWait(<Passed />, { shallow, wrapper: Themed, strict: true });
    expect(screen.getByText('dark 1')).toBeTruthy();
    root.findOne(Row).invoke('onAdd');
    expect(screen.getByText('dark 2')).toBeTruthy();
    expect(root.find(Row)).toHaveLength(2);
    expect(ran).not.toHaveBeenCalled();
  });

  it('runs the life cycle of a class', () => {
    class Clock extends Component {
      override state = { on: false };
      override componentDidMount = () => this.setState({ on: true });
      override render = () => <Row on={this.state.on} />;
    }
    const { root } = render(<Clock />, { shallow });
    expect(root.findOne(Row)).toHaveProp('on', true);
    expect(root.instance.state).toEqual({ on: true });
    expect(ran).not.toHaveBeenCalled();
  });

  it('renders one level of a component that renders itself', () => {
    const Tree = ({ depth }: { depth: number }) => <Tree depth={depth + 1} />;
    const { root } = render(<Tree depth={0} />, { shallow });
    expect(root.find(Tree).map((tree: any) => tree.props.depth)).toEqual([0, 1]);
  });

  const Panel = ({ name, children }: any) => (ran(name), (<Box>{children}</Box>));
  const Clone = ({ children }: any) => cloneElement(children, { extra: true });

  it.each([
    ['holds one of the same type', ({ children }: any) => <Panel name="outer">{children}</Panel>],
    [
      'also clones it',
      ({ children }: any) => <Panel name="outer" children={<Clone children={children} />} />,
    ],
  ])('finds the passed element under a wrapper that %s', (_, wrapper) => {
    render(<Panel name="passed" children={<Panel name="inner" />} />, { shallow, wrapper });
    expect(ran.mock.calls).toEqual([['outer'], ['passed']]);
  });

  it('leaves real what a wrapper puts beside the element', () => {
    const Toasts = () => <Panel name="toast" />;
    const wrapper = ({ children }: any) => (
      <>
        <Toasts />
        {children}
      </>
    );
    render(<List />, { shallow, wrapper });
    expect(ran.mock.calls).toEqual([['toast']]);
  });

  it.each([
    ['a fragment', <>{<Row />}</>],
    ['a provider', <Theme.Provider value="x" children={<Row />} />],
    ['a host', <Box children={<Row />} />],
  ])('stubs the components inside %s', (_, element) => {
    expect(render(element, { shallow }).container.find(Row)).toHaveLength(1);
    expect(ran).not.toHaveBeenCalled();
  });

  it('follows a rerender with another component', () => {
    const Other = () => <List />;
    const { rerender } = render(<Other />, { shallow });
    expect(screen.queryByText('none 1')).toBeNull();
    rerender(<List />);
    expect(screen.getByText('none 1')).toBeTruthy();
    expect(ran).not.toHaveBeenCalled();
  });

  it('loads no `lazy`, even one that takes the place of another element', () => {
    const Late = lazy(() => (ran(), new Promise<never>(() => {})));
    const Page = ({ open = false }) => (
      <Suspense fallback={<Text>Loading</Text>}>{open ? <Late /> : <Row />}</Suspense>
    );
    const Bare = ({ open = false }) => <Row>{open ? <Late /> : <Row />}</Row>;
    for (const Passed of [Page, Bare]) {
      const { root, update } = render(<Passed />, { shallow });
      update({ open: true });
      expect(root.find(Late)).toHaveLength(1);
    }
    expect(ran).not.toHaveBeenCalled();
  });

  it('runs an async component that is passed, and none below it', async () => {
    const Price = (async () => ran()) as any;
    const Page = (async () => <Price id={await Promise.resolve(7)} />) as any;
    const { root } = await renderAndWait(<Page />, { shallow });
    expect(root.findOne(Price)).toHaveProp('id', 7);
    expect(ran).not.toHaveBeenCalled();
  });

  it('refuses a value that is no boolean', () => {
    expect(() => render(<List />, { shallow: 'yes' })).toThrow('`shallow` must be a boolean');
  });
}
