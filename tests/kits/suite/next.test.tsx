import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { RouterContext } from 'next/dist/shared/lib/router-context.shared-runtime';
import Image from 'next/image';
import Link from 'next/link';

function renderLink() {
  const visits: string[] = [];
  const router = {
    pathname: '/',
    asPath: '/',
    push: (url: string) => visits.push(url),
    prefetch: async () => {},
    beforePopState: () => {},
  };
  render(
    <RouterContext value={router as never}>
      <Link href={{ pathname: '/shop', query: { page: 2 } }}>Shop</Link>
    </RouterContext>,
  );
  return visits;
}

test('a link is followed by pointer', async () => {
  const visits = renderLink();
  expect(screen.getByRole('link')).toHaveAttribute('href', '/shop?page=2');
  await userEvent.click(screen.getByRole('link', { name: 'Shop' }));
  expect(visits).toEqual(['/shop?page=2']);
});

test('a link is followed by keyboard', async () => {
  const user = userEvent.setup();
  const visits = renderLink();
  await user.tab();
  await user.keyboard('{Enter}');
  expect(visits).toEqual(['/shop?page=2']);
});

test('an image is optimised, and reports its load', async () => {
  const loaded: string[] = [];
  render(
    <Image
      src="/cat.png"
      alt="A cat"
      width={64}
      height={64}
      onLoad={(event) => loaded.push(event.currentTarget.alt)}
    />,
  );
  const image = screen.getByRole('img', { name: 'A cat' });
  expect(image).toHaveAttribute('srcset', expect.stringContaining('/_next/image?url=%2Fcat.png'));
  fireEvent.load(image);
  await waitFor(() => expect(loaded).toEqual(['A cat']));
});
