/** What React DOM itself does, which the stand-in page must do too. It runs on both pages. */
import { render, screen } from 'furrow/dom';
import { createElement, Suspense, use, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';

const html = { __html: '<b>a</b>' };

const REFUSED: [string, string, object, RegExp][] = [
  ['children in a void element', 'img', { children: 'a' }, /img is a void element/],
  ['children in an input', 'input', { children: '' }, /input is a void element/],
  ['HTML in a void element', 'br', { dangerouslySetInnerHTML: html }, /br is a void element/],
  ['a string as style', 'p', { style: 'color: red' }, /`style` prop expects a mapping/],
  ['HTML as a string', 'p', { dangerouslySetInnerHTML: 'a' }, /must be in the form/],
  ['HTML under another key', 'p', { dangerouslySetInnerHTML: { html } }, /must be in the form/],
  ['HTML beside children', 'p', { dangerouslySetInnerHTML: html, children: 'a' }, /only set one/],
  ['HTML in a textarea', 'textarea', { dangerouslySetInnerHTML: html }, /does not make sense/],
];

export function testReactDom() {
  describe('React DOM refuses', () => {
    beforeEach(() => jest.spyOn(console, 'error').mockImplementation(() => {}));
    afterEach(() => jest.restoreAllMocks());

    test.each(REFUSED)('%s, at first and in an update', (_name, tag, props, message) => {
      expect(() => render(createElement(tag, props))).toThrow(message);
      const { rerender } = render(createElement(tag));
      expect(() => rerender(createElement(tag, props))).toThrow(message);
    });

    test.each<[string, ReactElement, RegExp]>([
      [
        'a default beside children',
        <textarea defaultValue="a">b</textarea>,
        /do not pass children/,
      ],
      ['two children in a textarea', createElement('textarea', {}, 'a', 'b'), /at most one child/],
      ['a tag that is no name', createElement('my tag'), /my tag/],
    ])('%s', (_name, element, message) => {
      expect(() => render(element)).toThrow(message);
    });

    test('but not what is only empty', () => {
      const empty = { children: null, style: undefined, dangerouslySetInnerHTML: undefined };
      render(<hr {...empty} />);
      expect(screen.getByRole('separator')).toBeVisible();
    });
  });

  describe('the head', () => {
    const head = () => document.head.innerHTML;
    afterEach(() => {
      for (const sheet of document.querySelectorAll('[data-precedence]')) sheet.remove();
    });

    test('gets titles, metas and links, for as long as they are rendered', () => {
      const page = (title: string, first?: ReactElement) => (
        <main>
          {first}
          <title>{title}</title>
          <meta name="author" content={title} />
          <link rel="icon" href="/a.ico" />
          text
        </main>
      );
      const { rerender, unmount } = render(page('One'));
      rerender(page('Two', <hr />));
      expect(document.querySelector('main')!.innerHTML).toBe('<hr>text');
      expect(head()).toBe(
        '<title>Two</title><meta name="author" content="Two"><link rel="icon" href="/a.ico">',
      );
      unmount();
      expect(head()).toBe('');
    });

    test('takes nothing out of a snapshot', () => {
      const { asFragment } = render(
        <p>
          a<title>Page</title>b
        </p>,
      );
      const { childNodes } = (asFragment() as DocumentFragment).childNodes[0]!;
      expect(childNodes).toMatchObject([{ data: 'a' }, { tagName: 'title' }, { data: 'b' }]);
    });

    test('has the latest title first', () => {
      render(<title>Site</title>);
      const { unmount } = render(<title>Page</title>);
      expect(document.title).toBe('Page');
      unmount();
      expect(document.title).toBe('Site');
    });

    test('gets nothing that belongs to its place, or that is not committed', () => {
      const never = new Promise<null>(() => {});
      const Waiting = () => use(never);
      render(
        <>
          <svg>
            <title>Icon</title>
          </svg>
          <meta itemProp="price" content="1" />
          <link rel="stylesheet" href="data:text/css," />
          <style>{'a {top: 0}'}</style>
          <Suspense>
            <title>Later</title>
            <Waiting />
          </Suspense>
        </>,
      );
      expect(head()).toBe('');
    });

    test('gets a sheet with a precedence once, in the order of those, and keeps it', () => {
      const sheet = (href: string, precedence: string) => (
        <style href={href} precedence={precedence}>{`.${href} {top: 0}`}</style>
      );
      render(
        <>
          {sheet('a', 'low')}
          {sheet('b', 'high')}
          {sheet('c', 'low')}
          {sheet('a', 'low')}
        </>,
      ).unmount();
      const names = Array.from(document.head.children, (node) => node.getAttribute('data-href'));
      expect(names).toEqual(['a', 'c', 'b']);
      expect(document.head.firstElementChild!.outerHTML).toBe(
        '<style data-href="a" data-precedence="low">.a {top: 0}</style>',
      );
    });
  });

  test('flushSync commits, also after the modules were reset', () => {
    jest.resetModules();
    let setCount!: (count: number) => void;
    function Counter() {
      const [count, set] = useState(0);
      setCount = set;
      return <output>{count}</output>;
    }
    render(<Counter />);
    const output = document.querySelector('output')!;
    flushSync(() => setCount(1));
    expect(output.textContent).toBe('1');
  });
}
