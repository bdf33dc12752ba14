import { mockDocument, render, screen, userEvent } from 'furrow/dom';
import type { ReactNode } from 'react';

mockDocument();

const article = (html?: string, children?: ReactNode) => (
  <article dangerouslySetInnerHTML={html === undefined ? undefined : { __html: html }}>
    {children}
  </article>
);

test('HTML from a prop has roles and text, and its events reach React', async () => {
  const onClick = jest.fn();
  render(<div onClick={onClick}>{article('<h2>Fish &amp; chips</h2><button>Order</button>')}</div>);
  expect(screen.getByRole('heading', { name: 'Fish & chips' })).toBeVisible();
  await userEvent.click(screen.getByText('Order'));
  expect(onClick).toHaveBeenCalledTimes(1);
});

test('the nodes follow the prop, and give way to children', () => {
  const { rerender } = render(article('<b>1</b>'));
  const node = document.querySelector('article')!;
  const { firstChild } = node;
  rerender(article('<b>1</b>'));
  expect(node.firstChild).toBe(firstChild);
  rerender(article('<i>2</i>text'));
  expect(node.innerHTML).toBe('<i>2</i>text');
  rerender(article(undefined, <u>3</u>));
  expect(node.innerHTML).toBe('<u>3</u>');
  rerender(article('4'));
  expect(node.innerHTML).toBe('4');
});

test('HTML inside an svg makes elements of SVG', () => {
  render(
    <svg>
      <g dangerouslySetInnerHTML={{ __html: '<clippath viewbox="0"/><path/>' }} />
    </svg>,
  );
  expect(document.querySelector('g')!.innerHTML).toBe(
    '<clipPath viewBox="0"></clipPath><path></path>',
  );
  expect(document.querySelector('path')).toBeInstanceOf(SVGElement);
});

test('a script is there to be found, but does not run, and nothing is fetched', async () => {
  const fetched = jest.spyOn(globalThis, 'fetch');
  render(
    article(`<script>globalThis.ran = 1</script><link rel="stylesheet" href="/a.css">
      <img src="/a.png" onerror="globalThis.ran = 1"><button onclick="globalThis.ran = 1">`),
  );
  await userEvent.click(screen.getByRole('button'));
  expect(document.querySelector('script')).toHaveTextContent('globalThis.ran = 1');
  expect('ran' in globalThis).toBe(false);
  expect(fetched).not.toHaveBeenCalled();
  fetched.mockRestore();
});

test("a template's content, and a parsed document, are no part of the page", () => {
  const hiding = '<style>h1 {display: none}</style><h1>Other</h1>';
  render(article(`<template>${hiding}</template><h1>Own</h1>`));
  const parsed = new DOMParser().parseFromString(hiding, 'text/html');
  expect(screen.getByRole('heading')).toHaveTextContent('Own');
  expect(document.querySelector('template')!.content.childElementCount).toBe(2);
  expect(parsed.querySelector('h1')!.ownerDocument).toBe(parsed);
});

test('a noscript holds text on the page, and nodes in a parsed document', () => {
  const html = '<p><noscript><b>&lt;</b></noscript></p>';
  render(article(html));
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  expect([document.querySelector('b'), body.querySelector('b')?.textContent]).toEqual([null, '<']);
  expect([document.querySelector('article')!.innerHTML, body.innerHTML]).toEqual([html, html]);
});

test('a range parses a fragment', () => {
  const fragment = document.createRange().createContextualFragment('<p>a</p>b');
  expect(Array.from(fragment.childNodes, (node) => node.nodeName)).toEqual(['P', '#text']);
});

test('XML is refused, with the way to the real page', () => {
  expect(() => new DOMParser().parseFromString('<a/>', 'text/xml')).toThrow(
    /jest-environment jsdom/,
  );
});

test('deep HTML does not overflow the stack', () => {
  const html = `${'<span>'.repeat(12_000)}x${'</span>'.repeat(12_000)}`;
  expect(Object.assign(document.createElement('div'), { innerHTML: html }).innerHTML).toBe(html);
});

test('snapshots show HTML as a prop, and hoisted elements where they were written', () => {
  const { debug, toJSON, asFragment } = render(
    <main>
      <title>Page {2}</title>
      {article('<b>a</b>')}
    </main>,
  );
  expect(debug({ log: false })).toMatchInlineSnapshot(`
   "<main>
     <title>Page 2</title>
     <article dangerouslySetInnerHTML={{ __html: "<b>a</b>" }} />
   </main>"
  `);
  expect(toJSON()).toMatchInlineSnapshot(`
   <main>
     <title>
       Page 
       2
     </title>
     <article
       dangerouslySetInnerHTML={
         {
           "__html": "<b>a</b>",
         }
       }
     />
   </main>
  `);
  expect(asFragment()).toMatchInlineSnapshot(`
   <DocumentFragment>
     <main>
       <title>
         Page 2
       </title>
       <article>
         &lt;b&gt;a&lt;/b&gt;
       </article>
     </main>
   </DocumentFragment>
  `);
});

it('innerHTML has attributes in the order of the props, as stored snapshots do', () => {
  const { container } = render(<input name="a" type="text" id="b" />);
  expect(container.innerHTML).toBe('<input name="a" type="text" id="b">');
});
