import { recordRenders } from 'furrow/dom';
import { mockRouter } from 'furrow/next';
import { version } from 'next/package.json';

import { Nav } from '../app/nav';
import Page from '../app/seeds/[id]/page';
import { resetSeeds, seeds } from '../app/store';
import { tools } from './tools';

beforeEach(resetSeeds);

async function open(cookies: Record<string, string> = { gardener: 'Zoë' }) {
  const params = { id: '7' };
  const headers = { 'Accept-Language': 'de' };
  const router = mockRouter('/seeds/7?sort=new', { params, headers, cookies });
  await tools.show(<Page params={Promise.resolve(params)} />, { wrapper: router.Provider });
  if (cookies['gardener']) await tools.screen.findByText('Sow in May');
  return router;
}

const click = (name: string, role = 'button') =>
  tools.user.click(tools.screen.getByRole(role, { name }));

test('this is the Next that was asked for', () => {
  expect(version.split('.')[0]).toBe(process.env['NEXT_LINE'] ?? '16');
});

test('the page reads its params, headers and cookies', async () => {
  await open();
  expect(tools.screen.getByRole('heading')).toHaveTextContent('Zoë: Bean');
  expect(tools.screen.getByRole('main')).toHaveAttribute('lang', 'de');
});

test('a link moves the router', async () => {
  const router = await open();
  await click('Basket', 'link');
  expect(router.url).toBe('/basket');
  expect(tools.screen.getByRole('navigation')).toHaveAccessibleName('/basket');
});

test("a form's action changes what a nested server component shows", async () => {
  await open();
  await click('0 likes');
  await tools.user.type(tools.screen.getByLabelText('Note'), 'Needs a pole');

  const record = await recordRenders(async () => {
    await click('Add');
    await tools.screen.findByText('Needs a pole');
  });

  expect(tools.screen.getByText('1 likes')).toBeInTheDocument();
  expect(tools.screen.getByLabelText('Note')).toHaveValue('');
  expect(record).toHaveRenderedTimes(Page, 1);
  expect(record.commits.filter(({ text }) => !text.includes('Sow in May'))).toEqual([]);
});

test('the page stays stale until something refreshes it', async () => {
  const router = await open();
  seeds.get('7')!.notes.push('Water');
  await click('Basket', 'link');
  expect(tools.screen.queryByText('Water')).toBeNull();
  await tools.act(async () => router.refresh());
  await tools.screen.findByText('Water');
});

test('an action that deletes the item and redirects is no `notFound()`', async () => {
  const router = await open();
  await click('Remove');
  await tools.waitFor(() => expect(router.url).toBe('/seeds'));
  await tools.waitFor(() => expect(tools.screen.queryByRole('main')).toBeNull());
  await tools.act(async () => router.push('/basket'));
  tools.act(router.back);
  expect(router.url).toBe('/seeds');
});

test('a cookie that an action deletes is gone when the page runs again', async () => {
  const router = await open({ gardener: 'Zoë', theme: 'dark; mode' });
  await click('Sign out');
  await tools.waitFor(() => expect(router.url).toBe('/login'));
  expect(router.cookies).toEqual({ theme: 'dark; mode' });
});

test('a page that redirects leaves what is beside it at the new URL', async () => {
  const router = mockRouter('/seeds/7');
  const page = <Page params={Promise.resolve({ id: '7' })} />;
  await tools.show(
    <div>
      <Nav />
      {page}
    </div>,
    { wrapper: router.Provider },
  );

  await tools.screen.findByRole('navigation', { name: '/login' });
  tools.act(router.back);
  expect(router.url).toBe('/login');
});
