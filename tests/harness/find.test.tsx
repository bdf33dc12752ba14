import { render, renderAndWait, whereKey, whereProps, whereTypeAndProps } from 'furrow/dom';
import { createContext, forwardRef, Fragment, lazy, memo, Suspense, type ReactNode } from 'react';

import { thrown, topFrame } from '../thrown';

const NewsArticle = ({
  id,
  children,
}: {
  id: number;
  icon?: ReactNode;
  tags?: object;
  children?: ReactNode;
}) => <article id={`a${id}`}>{children}</article>;
const NewsReel = () => (
  <section>
    <NewsArticle key={123} id={1} tags={{ list: ['a'] }}>
      <NewsArticle key="inner" id={2} icon={<i key="k" title="star" />} />
    </NewsArticle>
    <NewsArticle key="last" id={3} />
  </section>
);
const form = (
  <form>
    <input type="text" name="name" />
    <input type="email" name="email" />
    <input type="password" name="password" />
  </form>
);
const ids = (elements: { props: { id?: unknown } }[]) => elements.map(({ props }) => props.id);

describe('find', () => {
  it('gives components and tags in document order', () => {
    const { root } = render(<NewsReel />);
    expect(ids(root.find(NewsArticle))).toEqual([1, 2, 3]);
    expect(ids(root.find('article'))).toEqual(['a1', 'a2', 'a3']);
    expect(root.find('table')).toEqual([]);
  });

  it('searches the element itself', () => {
    const { root } = render(form);
    expect(root.findOne('form')).toBe(root);
  });

  it('filters by props, deeply', () => {
    expect(render(form).root.find('input', { name: 'email' })).toHaveLength(1);
    const { root } = render(<NewsReel />);
    expect(ids(root.find(NewsArticle, { tags: { list: ['a'] } }))).toEqual([1]);
    expect(root.find(NewsArticle, { tags: { list: ['b'] } })).toEqual([]);
    expect(ids(root.find(NewsArticle, { tags: expect.any(Object) }))).toEqual([1]);
  });

  it('compares an element-valued prop by type, key and props', () => {
    const { root } = render(<NewsReel />);
    expect(ids(root.find(NewsArticle, { icon: <i key="k" title="star" /> }))).toEqual([2]);
    expect(root.find(NewsArticle, { icon: <b key="k" title="star" /> })).toEqual([]);
    expect(root.find(NewsArticle, { icon: <i key="other" title="star" /> })).toEqual([]);
    expect(root.find(NewsArticle, { icon: <i key="k" title="moon" /> })).toEqual([]);
  });

  describe('wrapped components', () => {
    const Inner = () => <hr />;
    const Forwarded = forwardRef(function Field(_props, _ref) {
      return <hr />;
    });
    const Simple = memo(Inner);
    const Compared = memo(Inner, () => true);

    it.each([
      ['memo', Simple, 'Inner'],
      ['memo with a comparison', Compared, 'Inner'],
      ['memo of a memo', memo(Compared), 'Inner'],
      ['forwardRef', Forwarded, 'Field'],
      ['memo of a forwardRef', memo(Forwarded), 'Field'],
      ['lazy', lazy(async () => ({ default: Inner })), 'Inner'],
      ['lazy memo', lazy(async () => ({ default: Compared })), 'Inner'],
    ] as [string, typeof Inner, string][])(
      'finds a %s once, by its outer value',
      async (_, Type, name) => {
        const { root } = await renderAndWait(
          <div>
            <Suspense>
              <Type />
            </Suspense>
          </div>,
        );
        const element = root.findOne(Type);
        expect(element.type).toBe(Type);
        expect(element.name()).toBe(name);
        expect(element.parent).toBe(root);
        expect(element.children).toEqual([root.findOne('hr')]);
        expect(root.findOne('hr').parent).toBe(element);
      },
    );

    it('finds a memo by the function inside', () => {
      const { root } = render(
        <div>
          <Simple />
          <Compared />
        </div>,
      );
      expect(root.find(Inner)).toEqual([root.findOne(Simple), root.findOne(Compared)]);
    });
  });

  it.each([
    [undefined, "but got undefined. Check the component's import"],
    [<NewsReel key="a" />, 'but got JSX. Pass `NewsReel` itself'],
    [Fragment, '`Fragment` is transparent'],
    [createContext(0), '`Context.Provider` is transparent'],
  ])('refuses what is no type (%#)', (type, message) => {
    expect(() => render(form).root.find(type as never)).toThrow(message);
  });
});

describe('findOne', () => {
  it('lists the matches when there are several', () => {
    const error = thrown(() => render(form).root.findOne('input'));
    expect(error.message).toMatch(/^Expected to find 1 element for `input`, found 3\./);
    expect(error.message).toContain('- <input name="email" type="email" />');
    expect(topFrame(error)).toContain(__filename);
  });

  it('prints the tree when there is none', () => {
    const { message } = thrown(() => render(form).root.findOne('li'));
    expect(message).toMatch(/^Expected to find 1 element for `li`, found 0\./);
    expect(message).toContain('<form>\n  <input name="name" type="text" />');
  });

  it.each(['NewsArticle', '.card'])('says that %p is taken for a tag', (type) => {
    const { root } = render(<NewsReel />);
    expect(() => root.findOne(type as never)).toThrow('A string names a host tag');
  });

  it('lists the elements whose props differ', () => {
    const { message } = thrown(() => render(form).root.findOne('input', { name: 'mail' }));
    expect(message).toContain('None of these has the props { name: "mail" }');
  });

  it('says when it searched an unmounted element', () => {
    const { root, unmount } = render(form);
    unmount();
    expect(() => root.findOne('input')).toThrow('inside <form>, which is unmounted');
  });
});

describe('findAt', () => {
  it('takes first, last or a number, and props', () => {
    const { root } = render(form);
    expect(root.findAt('input', 'first')).toHaveProp('name', 'name');
    expect(root.findAt('input', 1)).toHaveProp('name', 'email');
    expect(root.findAt('input', 'last')).toHaveProp('name', 'password');
    expect(root.findAt('input', 0, { type: 'email' })).toHaveProp('name', 'email');
  });

  it('names the index that first and last stand for, when nothing matches', () => {
    const { root } = render(form);
    expect(() => root.findAt('li', 'first')).toThrow('at index 0 for `li`');
    expect(() => root.findAt('li', 'last')).toThrow('at index -1 for `li`');
  });

  it.each([
    [5, 'Expected to find an element at index 5 for `input`.'],
    [-1, 'Expected to find an element at index -1 for `input`.'],
    ['middle', 'Invalid index type "middle".'],
    [1.5, 'Invalid index type "1.5".'],
    [undefined, 'Invalid index type "undefined".'],
  ])('refuses the index %p', (at, message) => {
    expect(() => render(form).root.findAt('input', at as never)).toThrow(message);
  });
});

describe('query', () => {
  it('passes each node and its fiber to the predicate', () => {
    const { root } = render(<NewsReel />);
    expect(ids(root.query((node) => node.type === NewsArticle))).toEqual([1, 2, 3]);
    expect(ids(root.query((_, fiber) => fiber.key === 'last'))).toEqual([3]);
  });

  it('stops at a match when not deep', () => {
    const { root } = render(<NewsReel />);
    expect(ids(root.query((node) => node.type === NewsArticle, { deep: false }))).toEqual([1, 3]);
  });

  it('has predicates for keys, props and types', () => {
    const { root } = render(<NewsReel />);
    expect(ids(root.query(whereKey(123)))).toEqual([1]);
    expect(ids(root.query(whereKey(['123', 'last'])))).toEqual([1, 3]);
    expect(ids(root.query(whereProps({ id: 'a2' })))).toEqual(['a2']);
    expect(ids(root.query(whereTypeAndProps('article')))).toEqual(['a1', 'a2', 'a3']);
    expect(ids(root.query(whereTypeAndProps(NewsArticle, { id: 3 })))).toEqual([3]);
  });

  it('refuses what is no function', () => {
    expect(() => render(form).root.query('input' as never)).toThrow('Use `find` for a type');
  });
});
