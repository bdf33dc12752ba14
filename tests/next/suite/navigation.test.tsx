import { mockDocument, recordRenders } from 'furrow/dom';
import { mockRouter, type MockRouterOptions } from 'furrow/next';
import Form from 'next/form';
import Link from 'next/link';
import { redirect, useParams, usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useRouter as usePagesRouter } from 'next/router';
import {
  Component,
  StrictMode,
  useActionState,
  useEffect,
  useLayoutEffect,
  useTransition,
  type ReactNode,
} from 'react';

import { isTestingLibrary, logs, tools } from './tools';

let app: ReturnType<typeof useRouter>;
function Where() {
  app = useRouter();
  return (
    <p title="where">{`${usePathname()} ${useSearchParams()} ${JSON.stringify(useParams())}`}</p>
  );
}
const where = () => tools.screen.getByTitle('where').textContent;

async function open(url: string, children?: ReactNode, options?: MockRouterOptions) {
  const router = mockRouter(url, options);
  await tools.show(
    <StrictMode>
      <Where />
      {children}
    </StrictMode>,
    { wrapper: router.Provider },
  );
  return router;
}

describe('the hooks', () => {
  test('follow push, replace, back and forward', async () => {
    const router = await open('/seeds/7?sort=new', null, { params: { id: '7' } });
    const steps: [() => void, string, string][] = [
      [() => app.back(), '/seeds/7?sort=new', '/seeds/7 sort=new {"id":"7"}'],
      [() => app.push('8#top'), '/seeds/8#top', '/seeds/8  {"id":"8"}'],
      [() => app.push('/basket'), '/basket', '/basket  {}'],
      [() => app.push('/basket'), '/basket', '/basket  {}'],
      [() => app.replace('?n=2'), '/basket?n=2', '/basket n=2 {}'],
      [() => app.back(), '/seeds/8#top', '/seeds/8  {"id":"8"}'],
      [router.forward, '/basket?n=2', '/basket n=2 {}'],
      [router.back, '/seeds/8#top', '/seeds/8  {"id":"8"}'],
      [() => router.push('/seeds/9/edit'), '/seeds/9/edit', '/seeds/9/edit  {"id":"9"}'],
      [() => app.forward(), '/seeds/9/edit', '/seeds/9/edit  {"id":"9"}'],
      [
        () => app.push('https://example.com/pay'),
        'https://example.com/pay',
        '/seeds/9/edit  {"id":"9"}',
      ],
    ];
    for (const [step, url, shown] of steps) {
      tools.act(step);
      expect([router.url, where()]).toEqual([url, shown]);
    }
  });

  test.each([
    ['/docs/a/b', { path: ['a', 'b'] }, '/docs/c', { path: ['c'] }],
    ['/en/seeds/7', { id: '7', lang: 'en' }, '/de/basket', { lang: 'de' }],
    ['/', { team: 'x' }, '/basket', { team: 'x' }],
    ['/tag/café', { tag: 'café' }, '/tag/100%', { tag: '100%' }],
  ])('learn the route of %s from its params', async (url, params, next, expected) => {
    const router = await open(url, null, { params });
    tools.act(() => router.push(next));
    expect(JSON.parse(where().split('  ')[1])).toEqual(expected);
  });

  test('render only what reads the part that changed', async () => {
    const [Path, Query] = [() => usePathname(), () => String(useSearchParams())];
    const Mover = () => (useRouter(), useParams(), null);
    const router = await open('/', [<Path key="a" />, <Query key="b" />, <Mover key="c" />]);
    const record = await recordRenders(() => tools.act(() => router.push('?a=1')));
    expect([Path, Query, Mover].map((type) => record.of(type).length)).toEqual([0, 1, 0]);
    expect(record).toHaveNoWastedRenders();
  });

  test('see a move that was made while the tree mounted', async () => {
    function Mover() {
      const router = useRouter();
      useLayoutEffect(() => router.replace('/next'), [router]);
      return null;
    }
    await open('/', <Mover />);
    expect(where()).toBe('/next  {}');
  });
});

test.each([
  [{ href: { pathname: '/shop', query: { page: 2 } } }, '/shop?page=2', '/seeds/7'],
  [{ href: '?sort=old' }, '/seeds/7?sort=old', '/seeds/7'],
  [{ href: '/shop', replace: true }, '/shop', '/shop'],
  [{ href: '/shop', onClick: (event: any) => event.preventDefault() }, '/seeds/7', '/seeds/7'],
])('a Link with %j leads to %s, and back to %s', async (props, url, before) => {
  const router = await open('/seeds/7', <Link {...props}>Go</Link>);
  await tools.user.click(tools.screen.getByRole('link'));
  expect(router.url).toBe(url);
  tools.act(router.back);
  expect(router.url).toBe(before);
});

test("Next's Form puts its fields in the URL", async () => {
  if (typeof window === 'undefined') mockDocument();
  const router = await open(
    '/',
    <Form action="/search">
      <input name="q" defaultValue="pea pod" />
      <button />
    </Form>,
  );
  await tools.user.click(tools.screen.getByRole('button'));
  expect(router.url).toBe('/search?q=pea+pod');
});

test("the Pages Router's hook fails, as it does in a real App Router", async () => {
  const Old = () => usePagesRouter().pathname;
  await expect(open('/', <Old />)).rejects.toThrow('NextRouter was not mounted');
});

describe('redirect()', () => {
  const leave = async () => {
    await Promise.resolve();
    redirect('/done?a=1;b');
  };
  const ACTIONS: Record<string, () => ReactNode> = {
    "a form's action": () => (
      <form action={leave}>
        <button />
      </form>
    ),
    useActionState: () => (
      <form action={useActionState(leave, undefined)[1]}>
        <button />
      </form>
    ),
    useTransition() {
      const [, start] = useTransition();
      return <button onClick={() => start(leave)} />;
    },
    'a handler': () => <button onClick={() => redirect('/done?a=1;b')} />,
    // Testing Library leaves a handler's promise to the runner.
    ...(!isTestingLibrary && { "a handler's promise": () => <button onClick={leave} /> }),
  };

  test.each(Object.entries(ACTIONS))('in %s adds an entry, each time', async (_, Action) => {
    const router = await open('/start', <Action />);
    for (const _time of [1, 2]) {
      await tools.user.click(tools.screen.getByRole('button'));
      await tools.waitFor(() => expect(where()).toContain('/done'));
      expect(router.url).toBe('/done?a=1;b');
    }
    tools.act(router.back);
    expect(router.url).toBe('/start');
  });

  test('does nothing when the action swallows it', async () => {
    const router = await open(
      '/start',
      <form action={() => leave().catch(() => {})}>
        <button />
      </form>,
    );
    await tools.user.click(tools.screen.getByRole('button'));
    expect(router.url).toBe('/start');
  });

  test('in a guard replaces the entry, and the guard renders at the new URL', async () => {
    const Guard = () => (usePathname() === '/login' ? null : redirect('/login'));
    const router = await open('/secret', <Guard />);
    tools.act(router.back);
    expect([router.url, where()]).toEqual(['/login', '/login  {}']);
  });

  test.each<[string, () => ReactNode]>([
    ['a render', () => redirect('/login')],
    ['an effect', () => (useEffect(() => redirect('/login'), []), null)],
  ])('in %s that always redirects leaves the tree empty', async (_, Always) => {
    const router = await open('/secret', <Always />);
    expect(router.url).toBe('/login');
    expect(tools.screen.queryByTitle('where')).toBeNull();
  });

  class Boundary extends Component<{ children: ReactNode }> {
    override state = { message: '' };
    static getDerivedStateFromError = ({ message }: Error) => ({ message });
    override render() {
      return this.state.message || this.props.children;
    }
  }

  test("moves the router although the application's boundary catches it", async () => {
    const Gone = async () => redirect('/login');
    const router = await open('/secret', <Boundary children={<Gone />} />);
    await tools.waitFor(() => expect(router.url).toBe('/login'));
  });

  test('is the only error that the provider keeps quiet', async () => {
    const Broken = () => JSON.parse('{');
    await expect(open('/', <Broken />)).rejects.toThrow('JSON');
    await open('/', <Boundary children={<Broken />} />);
    expect(logs.splice(0).join()).toContain('JSON');
  });
});
