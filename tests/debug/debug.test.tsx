/** Users store this text in snapshots: a change to an expectation here is a change of format. */
import fc from 'fast-check';
import { render, type DebugOptions } from 'furrow/dom';
import { createContext, createRef, memo, type ReactElement } from 'react';

import { itUnderNode } from '../pages';

const print = (element: ReactElement, options?: DebugOptions) =>
  render(element).debug({ log: false, ...options });

function open() {}
const Any = (_: Record<string, unknown>) => null;
const Card = ({ title }: { title: string; tags?: number[] }) => (
  <article onClick={open} id="c" hidden>
    <h1>{title}</h1>
  </article>
);
const card = <Card title="Hi" tags={[1, 2]} />;
const CARD = `<Card tags={[ 1, 2 ]} title="Hi">
  <article hidden id="c" onClick={open()}>
    <h1>Hi</h1>
  </article>
</Card>`;

afterEach(() => void jest.restoreAllMocks());

it('returns the tree, and logs it unless told not to', () => {
  const log = jest.spyOn(console, 'log').mockImplementation(() => {});
  const { root, debug } = render(card);
  expect(debug()).toBe(CARD);
  root.findOne('h1').debug('The heading');
  root.debug({ log: false });
  expect(log.mock.calls).toEqual([[CARD], ['The heading\n\n<h1>Hi</h1>']]);
});

it('is the snapshot of an element and of a result', () => {
  const result = render(<Card title="Hi" />);
  expect({ result, heading: result.root.findOne('h1') }).toMatchInlineSnapshot(`
   {
     "heading": <h1>Hi</h1>,
     "result": <Card title="Hi">
       <article hidden id="c" onClick={open()}>
         <h1>Hi</h1>
       </article>
     </Card>,
   }
  `);
});

describe('layout', () => {
  it('groups props: key and ref, flags, the rest, handlers', () => {
    expect(print(<Any onA={open} b="1" z key="k" ref={createRef()} />)).toBe(
      '<Any key="k" ref={null} z b="1" onA={open()} />',
    );
  });

  it('stacks props from six', () => {
    expect(print(<Any a b c d e />)).toBe('<Any a b c d e />');
    expect(print(<Any a b c d e f />)).toBe('<Any\n  a\n  b\n  c\n  d\n  e\n  f\n/>');
  });

  itUnderNode('a browser has no terminal')(
    'stacks props from 80 columns, whatever the terminal',
    () => {
      const text = 'x'.repeat(80);
      const { columns } = process.stdout;
      process.stdout.columns = 500;
      const printed = print(<p title={text}>Hi</p>);
      process.stdout.columns = columns;
      expect(printed).toBe(`<p\n  title="${text}"\n>\n  Hi\n</p>`);
    },
  );

  it("keeps text on its tag's line only where the tag has no props", () => {
    expect(print(<p>a {1}</p>)).toBe('<p>a 1</p>');
    expect(print(<p id="p">a</p>)).toBe('<p id="p">\n  a\n</p>');
  });

  it('prints a memo once, and no provider or fragment', () => {
    const Theme = createContext(0);
    const Memo = memo(
      function Rule() {
        return (
          <Theme.Provider value={1}>
            <>
              <hr />
            </>
          </Theme.Provider>
        );
      },
      () => true,
    );
    expect(print(<Memo />)).toBe('<Rule>\n  <hr />\n</Rule>');
  });
});

describe('values', () => {
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();

  it.each(
    [
      [0, '0'],
      [10n, '10n'],
      [Symbol('s'), 'Symbol()'],
      [[], '[]'],
      [{ a: 'x', b: { c: null } }, '{ a: "x", b: { c: null } }'],
      [new Date(0), "new Date('1970-01-01T00:00:00.000Z')"],
      [/a/g, '/a/g'],
      [new Set([1]), 'new Set([ 1 ])'],
      [new Map([['a', 1]]), 'new Map({ a: 1 })'],
      [new (class Store {})(), 'new Store()'],
      [<i key="k" id="a" />, '<i key="k" id="a" />'],
      [cycle, '{ self: [Circular] }'],
      [[proxy], '[ [Unreadable] ]'],
      [
        Object.defineProperty({}, 'bad', { enumerable: true, get: () => JSON.parse('') }),
        '{ bad: [Unreadable] }',
      ],
    ].map(([value, text]) => ({ get: () => value, text })),
  )('prints $text', ({ get, text }) => {
    expect(print(<Any value={get()} />)).toBe(`<Any value={${text as string}} />`);
  });

  it('never throws', () => {
    const anything = fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
      withUnicodeString: true,
    });
    const property = fc.property(anything, (value) => {
      const text = print(<Any value={value} />);
      expect(text).toMatch(/^<Any/);
      expect(text).not.toContain('[Unreadable]');
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });
});

describe('options', () => {
  it.each<[DebugOptions, string]>([
    [{ children: false }, '<Card tags={[ 1, 2 ]} title="Hi" />'],
    [{ hostElements: false }, '<Card tags={[ 1, 2 ]} title="Hi">\n  Hi\n</Card>'],
    [{ reactElements: false, excludeProps: /./g }, '<article>\n  <h1>Hi</h1>\n</article>'],
    [{ excludeComponents: /^art/g, maxLength: 1 }, '<Card tags={[ 1, ... 1 more ]} title="Hi" />'],
    [{ children: false, sortProps: false }, '<Card title="Hi" tags={[ 1, 2 ]} />'],
  ])('%p', (options, text) => {
    expect(print(card, options)).toBe(text);
  });

  it.each<[DebugOptions, string]>([
    [{}, '<Any key="k" z a={1} />'],
    [{ falsy: true }, '<Any key="k" z a={1} no={false} none={null} />'],
    [{ keyAndRef: false }, '<Any z a={1} />'],
    [{ groupProps: false }, '<Any key="k" a={1} z />'],
  ])('%p', (options, text) => {
    expect(print(<Any key="k" z a={1} no={false} none={null} gone={undefined} />, options)).toBe(
      text,
    );
  });

  it('cuts a list after five items', () => {
    expect(print(<Any list={[1, 2, 3, 4, 5, 6, 7]} />)).toBe(
      '<Any list={[ 1, 2, 3, 4, 5, ... 2 more ]} />',
    );
  });

  it("takes its defaults from render's debugger option", () => {
    expect(render(card, { debugger: { log: false, children: false } }).root.debug()).toBe(
      '<Card tags={[ 1, 2 ]} title="Hi" />',
    );
  });
});
