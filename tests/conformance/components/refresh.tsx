import { act, recordRenders } from 'furrow';
import { Component, memo, Suspense, useState, type ReactNode } from 'react';

import { rejection } from '../../thrown';
import { expectedLogs, type Platform } from './platform';

export function describeRefresh({ harness, Box, Text }: Platform): void {
  const { render, renderAndWait, screen } = harness as Record<string, any>;

  let stock: Record<string, number>;
  let runs: string[];
  beforeEach(() => {
    stock = { bean: 1, pea: 2 };
    runs = [];
  });
  const load = async <Value,>(name: string, read: () => Value) => {
    runs.push(name);
    await new Promise((resolve) => setTimeout(resolve, 1));
    return read();
  };

  const Stock: any = async function Stock({ name }: { name: string }) {
    return <Text>{await load(name, () => `${name}:${stock[name]!.toFixed()} `)}</Text>;
  };
  const Shelf: any = async function Shelf() {
    const names = await load('shelf', () => Object.keys(stock));
    return (
      <Box>
        <Counter />
        <Suspense fallback={<Text>loading</Text>}>
          {names.map((name) => (
            <Stock key={name} name={name} />
          ))}
        </Suspense>
      </Box>
    );
  };
  let add: () => void;
  function Counter() {
    const [count, setCount] = useState(0);
    add = () => setCount(count + 1);
    return <Text>{`count:${count} `}</Text>;
  }
  const text = (expected: string) =>
    expect(screen.container).toHaveTextContent(expected, { exact: true });

  const TREES: Record<string, () => ReactNode> = {
    'with no Suspense above': () => <Shelf />,
    'under Suspense': () => <Suspense fallback={<Text>loading</Text>} children={<Shelf />} />,
    'below a memo': () => <Still />,
    'given a new function by a client component': () => <Client />,
  };
  const Still = memo(() => <Shelf />);
  const Client = () => <Shelf onPick={() => {}} />;

  describe.each(Object.entries(TREES))('%s', (_, tree) => {
    it.each([false, true])('runs each once more, and keeps state (strict: %s)', async (strict) => {
      const { refreshAndWait } = await renderAndWait(<Box>{tree()}</Box>, { strict });
      act(add);
      Object.assign(stock, { bean: 5, pea: 6 });
      runs = [];

      const record = await recordRenders(refreshAndWait);

      text('count:1 bean:5 pea:6');
      expect(runs.sort()).toEqual(['bean', 'pea', 'shelf']);
      expect(record.commits.filter(({ text }) => !/bean:.*pea:/.test(text))).toEqual([]);
      expect(record).toHaveRenderedTimes(Shelf, 1);
      expect(record).toHaveRenderedTimes(Stock, 2);
      expect(record).toHaveNoWastedRenders(Stock);
    });

    it('does not run one that its parent no longer renders', async () => {
      await renderAndWait(<Box>{tree()}</Box>);
      delete stock['bean'];
      await screen.refreshAndWait();
      text('count:0 pea:2');
    });
  });

  it('lets the user go on while a refresh is under way', async () => {
    const { refreshAndWait } = await renderAndWait(<Shelf />);
    stock['bean'] = 5;
    const refreshed = refreshAndWait();
    act(add);
    text('count:1 bean:1 pea:2');
    await refreshed;
    text('count:1 bean:5 pea:2');
  });

  it('ends on the newest data when two refreshes overlap', async () => {
    const Early: any = async () => {
      const seen = stock['bean']!;
      await new Promise((resolve) => setTimeout(resolve, seen === 2 ? 20 : 1));
      return <Text>{seen}</Text>;
    };
    const { refreshAndWait } = await renderAndWait(<Early />);
    stock['bean'] = 2;
    const first = refreshAndWait();
    stock['bean'] = 3;
    await Promise.all([refreshAndWait(), first]);
    text('3');
  });

  it('reaches one that has yet to show', async () => {
    const Early: any = async () => {
      const seen = stock['bean'];
      return <Text>{await load('early', () => seen)}</Text>;
    };
    const { refreshAndWait } = render(<Suspense children={<Early />} />);
    stock['bean'] = 7;
    await refreshAndWait();
    await screen.findByText('7');
  });

  it('does not bring back old output for an element that was put away meanwhile', async () => {
    const Tabs = ({ isOpen, children }: any) => <Box>{isOpen && children}</Box>;
    const { updateAndWait, refreshAndWait } = await renderAndWait(
      <Tabs isOpen children={<Stock name="bean" />} />,
    );
    await updateAndWait({ isOpen: false });
    stock['bean'] = 9;
    await refreshAndWait();
    await updateAndWait({ isOpen: true });
    text('bean:9');
  });

  it('leaves the other roots alone', async () => {
    await renderAndWait(<Stock name="pea" />);
    const { refreshAndWait } = await renderAndWait(<Stock name="bean" />);
    await refreshAndWait();
    expect(runs).toEqual(['pea', 'bean', 'bean']);
  });

  it('fails with the error of a component, unless a boundary catches it', async () => {
    class Boundary extends Component<{ children: ReactNode }> {
      override state = { hasFailed: false };
      static getDerivedStateFromError = () => ({ hasFailed: true });
      override render() {
        return this.state.hasFailed ? <Text>failed</Text> : this.props.children;
      }
    }
    const bare = await renderAndWait(<Stock name="bean" />);
    const guarded = await renderAndWait(<Stock name="bean" />, { wrapper: Boundary });
    delete stock['bean'];

    expect((await rejection(bare.refreshAndWait())).message).toContain('toFixed');
    await guarded.refreshAndWait();
    text('failed');
    expectedLogs();
  });

  it('refuses a tree that is unmounted', async () => {
    const { refreshAndWait, unmount } = await renderAndWait(<Shelf />);
    unmount();
    await expect(refreshAndWait()).rejects.toThrow('after unmount');
  });
}
