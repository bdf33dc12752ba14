import { renderAndWait, render, screen, userEvent } from 'furrow/dom';
import { mockRouter } from 'furrow/next';
import { revalidatePath, unstable_cache } from 'next/cache';
import { cookies, draftMode, headers } from 'next/headers';
import { notFound, redirect, usePathname, useRouter } from 'next/navigation';
import { after, connection } from 'next/server';

test('an action that a test calls has the request, and changes its cookies', async () => {
  const given = new Headers({ cookie: 'old=1; brief=1' });
  const router = mockRouter('/', { headers: given, cookies: { name: 'Zoë 🌱' } });
  (await cookies()).set('theme', 'dark').set('brief', '1', { maxAge: 0 });
  (await cookies()).delete('old');

  expect(router.cookies).toEqual({ name: 'Zoë 🌱', theme: 'dark' });
  expect((await cookies()).has('old')).toBe(false);
  expect((await headers()).get('cookie')).toContain('theme=dark');
  expect(given.get('cookie')).toBe('old=1; brief=1');
});

test('the request has ended with the test before', () => {
  expect(() => headers()).toThrow('outside a request scope');
});

test.each<[string, () => unknown, RegExp]>([
  [
    'set a cookie',
    async () => (await cookies()).set('a', 'b'),
    /only be modified in a Server Action/,
  ],
  ['revalidate', () => revalidatePath('/'), /during render/],
  [
    'change a header',
    async () => ((await headers()) as Headers).set('a', 'b'),
    /cannot be modified/,
  ],
  ['be missing', notFound, /404|NOT_FOUND/],
])('it fails the test for a server component to %s', async (_, misdeed, message) => {
  async function Page() {
    await new Promise((resolve) => setTimeout(resolve, 1));
    await misdeed();
    return null;
  }
  await expect(renderAndWait(<Page />, { wrapper: mockRouter().Provider })).rejects.toThrow(
    message,
  );
});

test("Next's other server functions work, and nothing is cached", async () => {
  let count = 0;
  const read = unstable_cache(async () => ++count);
  async function Page() {
    await connection();
    after(() => (count += 10));
    return <p>{`${await read()} ${(await draftMode()).isEnabled}`}</p>;
  }
  const { root, refreshAndWait } = await renderAndWait(<Page />, {
    wrapper: mockRouter().Provider,
  });
  expect(root).toHaveTextContent('1 false');
  await refreshAndWait();
  expect(root).toHaveTextContent('12 false');
});

test("`useRouter().refresh()` runs the server's components again", async () => {
  let count = 0;
  const Reload = () => <button onClick={useRouter().refresh} />;
  const Page = async () => (
    <p>
      run {++count}
      <Reload />
    </p>
  );
  await renderAndWait(<Page />, { wrapper: mockRouter().Provider });
  await userEvent.click(screen.getByRole('button'));
  await screen.findByText('run 2');
});

test('a page that redirects runs once', async () => {
  let count = 0;
  const Page = async () => (count++, redirect('/login'));
  const router = mockRouter('/secret');
  await renderAndWait(<Page />, { wrapper: router.Provider });
  expect([router.url, count]).toEqual(['/login', 1]);
});

test('redirects in a loop fail the test', () => {
  const Loop = () => redirect(usePathname() === '/a' ? '/b' : '/a');
  expect(() => render(<Loop />, { wrapper: mockRouter().Provider })).toThrow('/a → /b → /a');
});

test.each<[string, () => any]>([
  ['useRouter', () => void useRouter()],
  ['cookies', async () => String(await cookies())],
  ['revalidatePath', async () => revalidatePath('/')],
])("with no router, Next's error for %s names `mockRouter`", async (_, Page) => {
  await expect(renderAndWait(<Page />)).rejects.toThrow('`mockRouter`');
});

test.each<[any[], string]>([
  [[{ pathname: '/' }], 'expects a URL'],
  [['http://'], 'expects a URL'],
  [['/', null], 'must be a plain object'],
  [['/', { query: {} }], 'no option `query`'],
  [['/', { params: { id: 7 } }], '`params.id` must be a string'],
  [['/', { params: Promise.resolve({}) }], 'and not a promise'],
  [['/', { cookies: 'a=b' }], '`cookies` must be a plain object'],
])('mockRouter refuses %j', (args, message) => {
  expect(() => mockRouter(...args)).toThrow(message);
});
