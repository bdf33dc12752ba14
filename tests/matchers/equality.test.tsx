import fc from 'fast-check';
import { render, screen, whereProps } from 'furrow/dom';
import { createRef } from 'react';

import { itOnStandIn, itUnderJest } from '../pages';
import { thrown } from '../thrown';

const Holder = (_props: Record<string | symbol, unknown>) => null;

function passes(assert: () => void) {
  try {
    assert();
    return true;
  } catch {
    return false;
  }
}

const matches = (actual: unknown, expected: unknown) =>
  render(<Holder value={actual} />).root.find(Holder, { value: expected }).length === 1;

const SYMBOL = Symbol('key');
class Point {
  constructor(readonly x: unknown) {}
}
class Bag {
  readonly #items: unknown[];
  constructor(items: unknown[]) {
    this.#items = items;
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}

/** Each call of a maker builds a new value. The choices are few, so that two are often near. */
const small = fc.constantFrom(0, 1);
const leaf = fc
  .tuple(
    fc.constantFrom<(n: number) => unknown>(
      (n) => n,
      (n) => -n,
      (n) => [NaN, null][n],
      (n) => ['a', true][n],
      (n) => Object(n),
      (n) => new Date(n),
      (n) => new RegExp('a', ['g', 'i'][n]),
      (n) => new Error(String(n)),
      (n) => new URL(`http://localhost/${n}`),
      (n) => new URLSearchParams({ a: String(n) }),
      (n) => new Headers({ a: String(n) }),
      (n) => Uint8Array.of(n),
      (n) => Float32Array.of(n),
    ),
    small,
    small,
  )
  .map(
    ([make, ...sides]) =>
      (side: number) =>
        make(sides[side]!),
  );
type Maker = (side: number) => unknown;
const SHAPES: ((items: unknown[]) => unknown)[] = [
  (items) => items,
  ([a, b]) => ({ a, b }),
  ([a, b]) => ({ b, a, c: undefined }),
  ([a, b]) => ({ a, [SYMBOL]: b }),
  ([a]) => new Point(a),
  ([x]) => ({ x }),
  (items) => new Map(items.map((item, index) => [index, item])),
  (items) => new Map(items.map((item, index) => [index, item] as const).reverse()),
  (items) => new Set(items.map((item, index) => [index, item])),
  (items) => new Bag(items),
];
const { maker } = fc.letrec<{ maker: Maker }>((tie) => ({
  maker: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc
      .tuple(
        fc.nat(SHAPES.length - 1),
        fc.constantFrom(0, 0, 0, 1),
        fc.array(tie('maker'), { maxLength: 2 }),
      )
      .map(
        ([shape, shift, parts]): Maker =>
          (side) =>
            SHAPES[(shape + side * shift) % SHAPES.length]!(parts.map((part) => part(side))),
      ),
  ),
}));

itUnderJest('Vitest differs from Jest on a symbol key that holds undefined')(
  "compares props as the runner's toEqual does",
  () => {
    const verdicts = new Set<boolean>();
    fc.assert(
      fc.property(
        maker.map((make) => [make(0), make(1)]),
        ([actual, expected]) => {
          const isEqual = passes(() => expect(actual).toEqual(expected));
          verdicts.add(isEqual);
          expect(matches(actual, expected)).toBe(isEqual);
        },
      ),
      { seed: 13, numRuns: 1500 },
    );
    expect(verdicts.size).toBe(2);
  },
);

it('takes a promise or a file for equal only to itself', () => {
  expect(matches(Promise.resolve(1), Promise.resolve(2))).toBe(false);
  expect(matches(new Blob(['a']), new Blob(['b']))).toBe(false);
});

it('does not use up an iterator', () => {
  const iterator = [1].values();
  expect(matches(iterator, [1].values())).toBe(false);
  expect([...iterator]).toEqual([1]);
});

it('does not trust what it assumed for a member of a set that did not match', () => {
  const [one, two] = [{ n: 1 }, { n: 2 }];
  const actual = [new Set([[two], [one]]), { deep: { deep: one } }];
  expect(matches(actual, [new Set([[one], [two]]), { deep: { deep: two } }])).toBe(false);
});

it('shows a symbol key and search parameters in the diff', () => {
  const { root } = render(<Holder value={{ [SYMBOL]: new URLSearchParams('a=1') }} />);
  const { message } = thrown(() =>
    expect(root).toHaveProp('value', { [SYMBOL]: new URLSearchParams('a=2') }),
  );
  expect(message).toMatch(/Symbol\(key\): URLSearchParams.*a: "2".*a: "1"/s);
});

describe('an asymmetric matcher as the whole argument', () => {
  const [right, wrong] = ['rye', 'oat'].map((crop) => expect.objectContaining({ name: crop }));

  it('works in toHaveProps, find and whereProps', () => {
    const { root } = render(<input name="rye" />);
    expect(root).toHaveProps(right);
    expect(root).not.toHaveProps(wrong);
    expect(() => expect(root).not.toHaveProps(right)).toThrow('not to have the props');
    expect([right, wrong].map((props) => root.find('input', props).length)).toEqual([1, 0]);
    expect([right, wrong].map((props) => root.query(whereProps(props)).length)).toEqual([1, 0]);
  });

  it('works in toHaveFormValues, toHaveAccessibilityState and toHaveClass', () => {
    const { root } = render(
      <form className="wide">
        <input name="name" defaultValue="rye" disabled={false} aria-busy />
      </form>,
    );
    expect(root).toHaveFormValues(right);
    expect(root).not.toHaveFormValues(wrong);
    expect(screen.getByRole('textbox')).toHaveAccessibilityState(
      expect.objectContaining({ busy: true }),
    );
    expect(root).toHaveClass(expect.stringContaining('wid'));
    expect(root).not.toHaveClass(expect.stringContaining('narrow'));
  });

  it('is refused by toHaveStyle', () => {
    const { root } = render(<p style={{ color: 'red' }} />);
    expect(() => expect(root).not.toHaveStyle(expect.objectContaining({ color: 'red' }))).toThrow(
      'plain object',
    );
  });
});

it('refuses a collection in place of names and values, which would match anything', () => {
  const { root } = render(<form />);
  expect(() => expect(root).toHaveFormValues(new URLSearchParams('a=1') as never)).toThrow(
    'Object.fromEntries',
  );
});

itOnStandIn('only a stand-in has a serial number')(
  'gives no two handles the same fields, of whatever kinds they are',
  () => {
    const ref = createRef<HTMLUListElement>();
    const { root } = render(
      <ul ref={ref}>
        {Array.from({ length: 3000 }, (_, key) => (
          <li key={key} />
        ))}
      </ul>,
    );
    const handles = [...root.find('li'), ...ref.current!.children];
    expect(new Set(handles.map((handle) => JSON.stringify(Object.entries(handle)))).size).toBe(
      6000,
    );
  },
);
