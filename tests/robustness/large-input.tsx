import { cleanup } from 'furrow';
import { useEffect, useState, type ElementType, type ReactElement, type ReactNode } from 'react';

import { thrown } from '../thrown';
import type { Platform } from './platform';

interface Cell {
  value: number;
  near: Iterable<Cell | undefined>;
}

function grid(last = 0, collect = (cells: Cell[]): Iterable<Cell> => cells) {
  const rows = Array.from({ length: 12 }, () =>
    Array.from({ length: 12 }, (): Cell => ({ value: 0, near: [] })),
  );
  rows.forEach((row, y) =>
    row.forEach((cell, x) => {
      cell.near = collect(
        [rows[y - 1]?.[x], rows[y + 1]?.[x], row[x - 1], row[x + 1]].filter((each) => !!each),
      );
    }),
  );
  rows[11]![11]!.value = last;
  return rows;
}

function message(action: () => unknown) {
  const text = thrown(action).message;
  expect(text.length).toBeLessThan(12_000);
  return text;
}

export function describeLargeInput({ furrow: { render, screen }, Box, Text, label }: Platform) {
  const Holder = (_props: { value: unknown }) => <Text>Held</Text>;

  afterEach(() => {
    jest.restoreAllMocks();
    cleanup();
    expect(render(<Text>Next</Text>).getByText('Next')).toBeDefined();
  });

  const MEGABYTES = 10_000_000;
  it.each<[string, (last: number) => unknown, string]>([
    ['a grid of cells that point at their neighbours', grid, 'at `[11][11].value`'],
    ['such a grid, with sets', (last) => grid(last, (cells) => new Set(cells)), 'They differ'],
    [
      '10 MB of bytes',
      (last) => new Uint8Array(MEGABYTES).fill(last, MEGABYTES - 1),
      'at `[9999999]`',
    ],
    ['10 MB of text', (last) => 'a'.repeat(MEGABYTES) + last, 'from character 10000000'],
    [
      'a list 50,000 long',
      (last) => Array.from({ length: 50_000 }).reduce((next) => ({ next }), last),
      '.next.next`',
    ],
  ])('compares and prints a prop that is %s', (_, make, place) => {
    const { root, debug } = render(<Holder value={make(0)} />);
    expect(root).toHaveProp('value', make(0));
    expect(message(() => expect(root).toHaveProp('value', make(1)))).toContain(place);
    expect(message(() => expect(root).not.toHaveProps({ value: make(0) }))).toContain(
      'not to have',
    );
    expect(message(() => root.findOne(Holder, { value: make(1) }))).toContain('None of these');
    expect(message(() => expect(root).toContainNode(<Holder value={make(1)} />))).toContain(
      'They differ',
    );
    expect(debug({ log: false })).toContain('Held');
  });

  it('searches 10 MB of text', () => {
    const text = 'caf\u00e9 au lait '.repeat(MEGABYTES / 13);
    const { root } = render(<Text role="heading">{text}end</Text>);
    expect(screen.getByText(/lait end$/)).toBeDefined();
    expect(message(() => screen.getByText('tea'))).toContain('Unable to find');
    expect(message(() => screen.getByText(text))).toContain('Unable to find');
    expect(message(() => screen.getByRole('heading', { name: 'tea' }))).toContain('Unable to find');
    expect(message(() => expect(root).toHaveTextContent('tea'))).toContain('Expected: "tea"');
    expect(message(() => expect(root).not.toHaveTextContent('lait'))).toContain('not to have');
  });

  it.each([label, 'className', 'title', 'role', 'id', 'aria-labelledby'])(
    'reads 200,000 spaces in %s',
    (name) => {
      const { root } = render(
        <Text role="heading" {...{ [name]: `a${' '.repeat(200_000)}b` }}>
          Text
        </Text>,
      );
      expect(message(() => screen.getByRole('heading', { name: 'c' }))).toContain('Unable to find');
      expect(message(() => screen.getByLabelText('c'))).toContain('Unable to find');
      expect(message(() => expect(root).not.toBeVisible())).toContain('not to be visible');
    },
  );

  it('stops an effect that adds a row on every render', () => {
    jest.spyOn(console, 'error').mockImplementation(() => {});
    let renders = 0;
    function Growing() {
      const [rows, setRows] = useState<number[]>([]);
      useEffect(() => setRows([...rows, (renders += 1)]));
      return rows.map((row) => <Text key={row}>Row {row}</Text>);
    }
    expect(message(() => render(<Growing />))).toMatch(/still rendering.*dependency list/);
    expect(renders).toBeLessThan(4000);
  });

  const Wrap = ({ children }: { children: ReactNode }) => children;
  describe.each([
    ['hosts', Box],
    ['components', Wrap],
  ] as [string, ElementType][])('nested %s', (_, Level) => {
    const unmounted = jest.fn();
    function Leaf({ text }: { text: string }) {
      useEffect(() => () => void unmounted(text), [text]);
      return <Text>{text}</Text>;
    }
    const tree = (depth: number, text: string) =>
      Array.from({ length: depth }).reduce<ReactElement>(
        (inner) => <Level>{inner}</Level>,
        <Leaf text={text} />,
      );

    it('are rendered, updated and searched 2,000 deep', () => {
      const { rerender, root } = render(tree(2000, 'Old'));
      rerender(tree(2000, 'New'));
      expect(screen.getByText('New')).toBeVisible();
      expect(root).toHaveTextContent('New');
      expect(message(() => screen.getByText('Old'))).toContain('Unable to find');
    });

    it('are refused 5,000 deep, once, and the tree that was there is unmounted', () => {
      expect(message(() => render(tree(5000, 'First')))).toMatch(
        /^The tree is over \d+ levels deep/,
      );
      const { rerender } = render(tree(5, 'Shallow'));
      expect(message(() => rerender(tree(5000, 'Deep')))).toMatch(/^The tree is over/);
      expect(unmounted).toHaveBeenLastCalledWith('Shallow');
    });
  });
}
