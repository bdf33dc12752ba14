import { mockFetch } from 'furrow';
import {
  Component,
  lazy,
  memo,
  Suspense,
  useId,
  useState,
  useTransition,
  type ReactNode,
} from 'react';

import { rejection } from '../../thrown';
import { expectedLogs, type Platform } from './platform';

export function describeAsyncComponents({ harness, Box, Text }: Platform): void {
  const { render, renderAndWait, screen } = harness as Record<string, any>;

  let runs: unknown[] = [];
  beforeEach(() => void (runs = []));
  afterEach(() => void jest.useRealTimers());
  const delay = (ms = 2) => new Promise((resolve) => setTimeout(resolve, ms));
  const text = () =>
    screen.container
      .query((node: any) => node.host)
      .flatMap((each: any) => each.children.filter((child: unknown) => typeof child === 'string'))
      .join(' ');

  const Control = (_: any) => null;
  const Price: any = async function Price({ id, ms, children, onPick }: any) {
    runs.push(id);
    await delay(ms);
    return (
      <Box>
        <Text>{`price:${id}`}</Text>
        {onPick && <Control onPick={() => onPick(id)} />}
        {children}
      </Box>
    );
  };
  function Counter({ children }: { children: (count: number, add: () => void) => ReactNode }) {
    const [count, setCount] = useState(0);
    const add = () => setCount(count + 1);
    return (
      <Box>
        <Text>{`count:${count}`}</Text>
        {children(count, add)}
      </Box>
    );
  }
  const Loading = ({ children }: any) => (
    <Suspense fallback={<Text>loading</Text>}>{children}</Suspense>
  );

  describe.each([
    ['with no Suspense', {}],
    ['under Suspense', { wrapper: Loading }],
    ['in Strict Mode', { wrapper: Loading, strict: true }],
  ])('%s', (_, options) => {
    it('renders them at any depth, around and beside client components, each once', async () => {
      const Page: any = async () => {
        runs.push('page');
        return (
          <Price id={1}>
            <Counter>
              {() => [2, 3].map((id) => <Price key={id} id={id} ms={12 - id * 3} />)}
            </Counter>
            <Price id={4} />
          </Price>
        );
      };
      const { root } = await renderAndWait(<Page />, options);
      expect(text()).toBe('price:1 count:0 price:2 price:3 price:4');
      expect(runs.map(String).sort()).toEqual(['1', '2', '3', '4', 'page']);
      expect(root.type).toBe(Page);
      expect(root.find(Price).map((price: any) => price.props.id)).toEqual([1, 2, 3, 4]);
    });

    it('runs one again only for other props', async () => {
      const ui = (count: number, add: () => void) => (
        <>
          <Control onAdd={add} />
          <Price
            id={count >> 1}
            filter={{ tags: ['a'], on: new Date(0) }}
            children={<Text>x</Text>}
          />
        </>
      );
      const { root } = await renderAndWait(<Counter>{ui}</Counter>, options);
      root.findOne(Control).invoke('onAdd');
      expect(text()).toBe('count:1 price:0 x');
      await root.findOne(Control).invokeAndWait('onAdd');
      expect(text()).toBe('count:2 price:1 x');
      expect(runs).toEqual([0, 1]);
    });

    it("passes on a client's callback that works, and is never stale", async () => {
      const ui = (_count: number, add: () => void) => <Price id={1} onPick={add} />;
      const { root } = await renderAndWait(<Counter>{ui}</Counter>, options);
      expect(runs).toEqual([1]);
      await root.findOne(Control).invokeAndWait('onPick');
      await root.findOne(Control).invokeAndWait('onPick');
      expect(text()).toBe('count:2 price:1');
    });

    it('comes to rest under a parent whose props differ at each try', async () => {
      const Field = () => <Price id={useId()} children={<Text>done</Text>} />;
      const { root } = await renderAndWait(<Field />, options);
      expect(text()).toBe(`price:${root.findOne(Price).props.id} done`);
      expect(runs.length).toBeLessThanOrEqual(2);
    });

    it('does not run one again that a client component hides and shows', async () => {
      const price = <Price id={1} />;
      const ui = (count: number, add: () => void) => (
        <>
          <Control onAdd={add} />
          {count !== 1 && price}
        </>
      );
      const { root } = await renderAndWait(<Counter>{ui}</Counter>, options);
      root.findOne(Control).invoke('onAdd');
      root.findOne(Control).invoke('onAdd');
      expect(text()).toBe('count:2 price:1');
      expect(runs).toEqual([1]);
    });

    it('shows the latest props when an earlier run ends later', async () => {
      const { rerenderAndWait } = render(<Price id={1} ms={30} />, options);
      await rerenderAndWait(<Price id={2} />);
      await delay(40);
      expect(text()).toBe('price:2');
    });

    it('fails the call with a rejection that no boundary catches', async () => {
      const error = new Error('No stock');
      const Broken: any = async () => (runs.push('broken'), Promise.reject(error));
      const page = <Price id={1} children={<Broken />} />;
      expect(await rejection(renderAndWait(page, options))).toBe(error);
      expect(runs).toEqual([1, 'broken']);
      expectedLogs();
    });

    it('gives a rejection to the nearest boundary, and runs again when that resets', async () => {
      class Boundary extends Component<any> {
        override state = { message: '' };
        static getDerivedStateFromError = ({ message }: Error) => ({ message });
        override render = () =>
          this.state.message ? (
            <Text>
              {this.state.message}
              <Control onReset={() => this.setState({ message: '' })} />
            </Text>
          ) : (
            this.props.children
          );
      }
      let tries = 0;
      const Flaky: any = async () => {
        if (++tries === 1) throw new Error('failed');
        return <Text>mended</Text>;
      };
      const { root } = await renderAndWait(
        <Box>
          <Boundary children={<Flaky />} />
          <Price id={1} ms={10} />
        </Box>,
        options,
      );
      expect([text(), tries]).toEqual(['failed price:1', 1]);
      expect(expectedLogs()).not.toContain('async Client Component');
      await root.findOne(Control).invokeAndWait('onReset');
      expect([text(), tries]).toEqual(['mended price:1', 2]);
    });
  });

  it.each([{}, { onPick: () => {} }])('shows the fallback meanwhile (%#)', async (props) => {
    const Shop = () => <Loading children={<Price id={1} {...props} />} />;
    render(<Shop />);
    expect(text()).toBe('loading');
    await screen.findByText('price:1');
    expect(text()).toBe('price:1');
  });

  it('keeps one in a fallback apart from the same one in the content', async () => {
    const fallback = <Price id="old" ms={1} />;
    await renderAndWait(
      <Loading children={<Suspense fallback={fallback} children={<Price id="new" ms={20} />} />} />,
    );
    expect(text()).toBe('price:new');
    expect(runs).toEqual(['new', 'old']);
  });

  it('keeps the old output, with no fallback, during a transition', async () => {
    function Pager() {
      const [id, setId] = useState(1);
      const [isPending, start] = useTransition();
      return (
        <Loading>
          <Control isPending={isPending} onNext={() => start(() => setId(2))} />
          <Price id={id} />
        </Loading>
      );
    }
    const control = (await renderAndWait(<Pager />)).root.findOne(Control);
    control.invoke('onNext');
    expect([text(), control.props.isPending]).toEqual(['price:1', true]);
    await screen.findByText('price:2');
    expect([runs, control.props.isPending]).toEqual([[1, 2], false]);
  });

  it('runs each of a long list, and of a long chain, once', async () => {
    const Link: any = async ({ left }: any) => (
      runs.push(left),
      left > 0 ? <Link left={left - 1} /> : null
    );
    const list = Array.from({ length: 200 }, (_, key) => <Link key={key} left={0} />);
    await renderAndWait(
      <Box>
        {list}
        <Link left={119} />
      </Box>,
    );
    expect(runs).toHaveLength(320);
  });

  it('fetches once, and once more in another root', async () => {
    const mock = mockFetch('/stock', { count: 3 });
    const Stock: any = async () => <Text>{(await (await fetch('/stock')).json()).count}</Text>;
    const stock = <Stock />;
    expect((await renderAndWait(stock)).root).toHaveTextContent('3');
    expect(mock.callHistory.calls()).toHaveLength(1);
    await renderAndWait(stock);
    expect(mock.callHistory.calls()).toHaveLength(2);
  });

  it('works inside `memo`, `lazy` and a mock function', async () => {
    const kinds: any[] = [
      memo(Price),
      memo(Price, () => true),
      lazy(async () => ({ default: Price })),
      jest.fn(Price),
    ];
    await renderAndWait(
      <Loading>
        {kinds.map((Kind, id) => (
          <Kind key={id} id={id} />
        ))}
      </Loading>,
    );
    expect(text()).toBe('price:0 price:1 price:2 price:3');
    expect(runs).toHaveLength(4);
    expect(screen.container.find(Price)).toHaveLength(3);
  });

  it('waits on a fake clock', async () => {
    jest.useFakeTimers();
    await renderAndWait(<Price id={1} ms={2000} />);
    expect(text()).toBe('price:1');
  });

  it('names the component that never ends', async () => {
    const Stuck: any = async () => new Promise(() => {});
    const error = await rejection(renderAndWait(<Stuck />, { settle: { timeout: 20 } }));
    expect(error.message).toContain('- the async component <Stuck>');
  });

  it('says that one cannot call hooks', async () => {
    const Hooked: any = async () => useState(0)[0];
    const error = await rejection(renderAndWait(<Hooked />));
    expect(error.message).toContain('<Hooked> is async, so it cannot call hooks.');
    expectedLogs();
  });
}
