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
