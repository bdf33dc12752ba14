import { render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import DOMPurify from 'dompurify';

function Preview() {
  const [html, setHtml] = useState('');
  return (
    <>
      <textarea aria-label="HTML" onChange={(event) => setHtml(event.target.value)} />
      <article dangerouslySetInnerHTML={{ __html: DOMPurify.sanitize(html) }} />
    </>
  );
}

async function preview(html: string) {
  const user = userEvent.setup();
  render(<Preview />);
  await user.click(screen.getByLabelText('HTML'));
  await user.paste(html);
  return screen.getByRole('article');
}

test('harmless markup becomes nodes', async () => {
  const article = await preview('<h2>Fish &amp; chips</h2><a href="/menu">Menu</a>');
  expect(within(article).getByRole('heading', { level: 2 })).toHaveTextContent('Fish & chips');
  expect(within(article).getByRole('link', { name: 'Menu' })).toHaveAttribute('href', '/menu');
});

test('scripts, handlers and script addresses are taken out', async () => {
  const article = await preview(
    '<p onclick="go()">Hi<script>go()</script></p><a href="javascript:go()">Go</a>',
  );
  expect(article.innerHTML).toBe('<p>Hi</p><a>Go</a>');
});

test.each([
  ['<img src=x onerror=go()>', '<img src="x">'],
  ['<svg><g onload="go()"><circle r="1"/></g></svg>', '<svg><g><circle r="1"></circle></g></svg>'],
  ['<p>a<iframe src="javascript:go()">b</iframe></p>', '<p>a</p>'],
  ['<math><mi xlink:href="data:x,go()">a</mi></math>', '<math><mi>a</mi></math>'],
  ['<table><tr><td>a</tr></table><!-- b -->', '<table><tbody><tr><td>a</td></tr></tbody></table>'],
  ['a<template><b onclick="go()">b</b></template>', 'a<template><b>b</b></template>'],
  ['<form><input name="cookie" value="a"></form>', '<form><input value="a"></form>'],
  ['  a &lt; b <b style="color:red">c</b>', '  a &lt; b <b style="color:red">c</b>'],
])('%s is cleaned', (dirty, clean) => {
  expect(DOMPurify.sanitize(dirty)).toBe(clean);
});

test('a list of tags, and a fragment as the result', () => {
  const node = document.createElement('div');
  node.append(
    DOMPurify.sanitize('<p>a<b>b</b></p>', { RETURN_DOM_FRAGMENT: true, ALLOWED_TAGS: ['b'] }),
  );
  expect(node.innerHTML).toBe('a<b>b</b>');
});
